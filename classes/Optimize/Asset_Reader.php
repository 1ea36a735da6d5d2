<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize;

use Kntnt\Global_Styles\Storage\Active_Code;

/**
 * Reads styles and scripts, and those that they import or may load, and notes what it could not read.
 *
 * @internal
 */
final class Asset_Reader {

	private const PIECE = 1 << 18;

	/** @var array<string, string|null> The path of each file that was read => what it loads that we cannot read. */
	private array $read = [];

	public function __construct( private readonly Local_Assets $assets, private readonly Mentions $mentions ) {}

	/**
	 * @return string|null The address of a style or script of this site that the file leads to and that we cannot read.
	 */
	public function read( string $path ): ?string {
		$path = (string) realpath( $path );
		if ( ! array_key_exists( $path, $this->read ) ) {
			// Files may import each other.
			$this->read[ $path ] = null;
			$text                = (string) file_get_contents( $path ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.
			$this->read[ $path ] = str_ends_with( strtolower( $path ), '.css' ) ? $this->read_style( $text, $path ) : $this->read_script( $text, $path );
		}
		return $this->read[ $path ];
	}

	/**
	 * @param array<string> $urls
	 * @param string|null   $folder What relative URLs start from.
	 * @return string|null As read() does.
	 */
	public function read_urls( array $urls, ?string $folder ): ?string {
		$unread = null;
		foreach ( $urls as $url ) {
			$path     = $this->assets->find( $url, $folder );
			$found    = null === $path ? ( $this->assets->is_same_site( $url ) ? $url : null ) : $this->read( $path );
			$unread ??= $found;
		}
		return $unread;
	}

	/**
	 * The addresses in a script that surely are a style's or a script's. Other strings may be parts of one.
	 *
	 * @return list<string>
	 */
	public function loaded_by( Script_Urls $script, ?string $folder ): array {
		$is_sure = fn ( string $url ): bool => null !== $this->assets->find( $url, $folder )
			|| 1 === preg_match( $script->links_styles ? '~^(?:https?:)?//|^/\w.*\.css~' : '~^(?:https?:)?//~', $url );
		return [ ...array_filter( $script->files, $is_sure ), ...$script->generated ];
	}

	/**
	 * In pieces, since the words of a large bundle would not fit in memory at once.
	 */
	public static function add_script( string $text, Mentions $mentions ): void {
		for ( $at = 0; isset( $text[ $at ] ); $at += self::PIECE ) {
			$mentions->add_script( substr( $text, $at, self::PIECE + 256 ) );
		}
	}

	/**
	 * Core's modules set classes by directives in the page, so their plain words, such as "select" and "modal", are no classes.
	 */
	private static function class_like_words( string $text ): string {
		preg_match_all( '/(?<![\w-])\w++-[\w-]++|(?<=["\'`]\.)\w++/', $text, $words );
		return implode( ' ', $words[0] );
	}

	private function read_style( string $css, string $path ): ?string {
		$this->mentions->add_style( $css );
		return $this->read_urls( Local_Assets::imports_in( $css ), dirname( $path ) );
	}

	private function read_script( string $text, string $path ): ?string {
		$is_core = str_starts_with( $path, (string) realpath( ABSPATH . 'wp-includes' ) );
		self::add_script( $is_core && str_contains( $path, 'script-modules' ) ? self::class_like_words( $text ) : $text, $this->mentions );
		$script = new Script_Urls( $text );
		$unread = $this->read_urls( $this->loaded_by( $script, dirname( $path ) ), dirname( $path ) );
		// Core's router links the styles of pages that get a check of their own.
		return $is_core ? null : $unread ?? ( $script->links_unknown_style() ? Active_Code::name_of( $path ) : null );
	}
}
