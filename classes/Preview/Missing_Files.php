<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Preview;

use Kntnt\Global_Styles\Css\Problem;
use Kntnt\Global_Styles\Css\Urls;

/**
 * Finds the URLs in a stylesheet that point at a file of this site which is not there. It asks no server.
 *
 * @phpstan-import-type Finding from \Kntnt\Global_Styles\Css\Linter
 * @internal
 */
final class Missing_Files {

	private const MOST_CHECKED = 500;

	/** A plugin may answer an address with any other ending. */
	private const FILE = '/\.(?:avif|gif|jpe?g|png|svg|webp|ico|cur|woff2?|[ot]tf|eot|css)$/iD';

	/**
	 * @param string $base The URL of the published file.
	 * @return list<Finding>
	 */
	public static function in( string $css, string $base ): array {
		$findings = [];
		$folders  = null;
		foreach ( new \LimitIterator( Urls::in( $css ), 0, self::MOST_CHECKED ) as [ $url, $start, $end ] ) {
			$path = str_starts_with( $url, 'data:' ) ? null : self::path_of( self::resolve( $url, $base ), $folders ??= self::folders() );
			if ( null !== $path && ! file_exists( $path ) ) {
				$findings[] = [ Problem::MissingFile, $start, $end ];
			}
		}
		return $findings;
	}

	/**
	 * Core's WP_Http::make_absolute_url() takes `../../` for a folder and the way out of it.
	 */
	private static function resolve( string $url, string $base ): string {
		while ( str_starts_with( $url, '../' ) && substr_count( $base, '/' ) > 3 ) {
			[ $url, $base ] = [ substr( $url, 3 ), dirname( $base, 2 ) . '/' . basename( $base ) ];
		}
		return str_contains( $url, '../' ) ? '' : \WP_Http::make_absolute_url( $url, $base );
	}

	/**
	 * @return array<string, string|null> An address without its scheme => its folder, or null if that is on no local disk. The most specific comes first.
	 */
	private static function folders(): array {
		$uploads = wp_get_upload_dir();
		$all     = [
			$uploads['baseurl'] => wp_is_stream( $uploads['basedir'] ) ? null : $uploads['basedir'],
			plugins_url()       => WP_PLUGIN_DIR,
			content_url()       => WP_CONTENT_DIR,
			// In a network, the other sites' addresses lead to the same files.
			site_url()          => is_multisite() ? null : untrailingslashit( ABSPATH ),
		];
		return array_combine( array_map( static fn ( string $url ): string => set_url_scheme( trailingslashit( $url ), 'http' ), array_keys( $all ) ), $all );
	}

	/**
	 * @param array<string, string|null> $folders
	 */
	private static function path_of( string $url, array $folders ): ?string {
		$file = rawurldecode( (string) preg_replace( [ '/[?#].*/s', '~^(?:https?:)?//~i' ], [ '', 'http://' ], $url ) );
		if ( 1 !== preg_match( self::FILE, $file ) || 1 === preg_match( '~\.\.[/\\\\]|\0~', $file ) ) {
			return null;
		}
		foreach ( $folders as $address => $folder ) {
			if ( str_starts_with( $file, $address ) ) {
				return null === $folder ? null : "$folder/" . substr( $file, strlen( $address ) );
			}
		}
		return null;
	}
}
