<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage\Search;

use Kntnt\Global_Styles\Capability;
use Kntnt\Global_Styles\Storage\Active_Code;
use Kntnt\Global_Styles\Storage\File_Tree;

defined( 'ABSPATH' ) || exit;

/**
 * The styles, scripts and templates of the active theme and plugins.
 *
 * @internal
 */
final class Code_Files implements Area {

	private const BATCH = 200;

	/** A file is read in pieces, each with the end of the one before. */
	private const PIECE = 512 * 1024;

	private const OVERLAP = 512;

	public function __construct( private readonly Active_Code $code ) {}

	/**
	 * @param string $after The number of a root, a slash, and the path in it of the last file.
	 */
	public function search( Matcher $matcher, string $to, string $after ): Batch {
		[ $number, $last ] = explode( '/', $after, 2 ) + [ 1 => '' ];

		$number   = (int) $number;
		$roots    = $this->code->roots();
		$root     = $roots[ $number ] ?? '';
		$mentions = [];
		$count    = 0;
		foreach ( is_file( $root ) ? [ '' => $root ] : File_Tree::walk( $root, $last ) as $name => $path ) {
			array_push( $mentions, ...self::mentions_in( $path, $matcher ) );
			if ( ++$count >= self::BATCH ) {
				return new Batch( $mentions, "$number/$name", $number / count( $roots ) );
			}
		}
		++$number;
		return new Batch( $mentions, isset( $roots[ $number ] ) ? "$number/" : null, $number / count( $roots ) );
	}

	/**
	 * @return list<Mention>
	 */
	private static function mentions_in( string $path, Matcher $matcher ): array {
		$kind = match ( strtolower( pathinfo( $path, PATHINFO_EXTENSION ) ) ) {
			'css' => 'style',
			'js', 'mjs' => 'script',
			'php', 'inc', 'twig' => 'code',
			'html', 'htm', 'json' => 'text',
			default => null,
		};
		$found = $kind && is_readable( $path ) ? self::find( $path, $matcher, 'script' === $kind || 'code' === $kind ) : [];
		if ( ! $found ) {
			return [];
		}
		// Whatever CSS or a script says of a class, it is likely to look for it.
		$found = 'style' === $kind || 'script' === $kind ? array_fill_keys( array_keys( $found ), true ) : $found;
		$name  = Active_Code::name_of( $path );
		$place = Capability::allows( 'edit_theme_options' ) ? Places::describe( $name, 'file', __( 'File', 'kntnt-global-styles' ), $name ) : null;
		return Mention::all( $found, $place, __( 'It is a file of the theme or a plugin.', 'kntnt-global-styles' ) );
	}

	/**
	 * @return array<array-key, bool>
	 */
	private static function find( string $path, Matcher $matcher, bool $is_code ): array {
		$found = [];
		for ( $offset = 0, $size = filesize( $path ); $offset < $size; $offset += self::PIECE ) {
			$piece = (string) file_get_contents( $path, false, null, $offset, self::PIECE + self::OVERLAP ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.
			$found = array_filter( $found ) + $matcher->find( $piece, $is_code ) + $found;
		}
		return $found;
	}
}
