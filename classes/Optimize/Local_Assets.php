<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize;

/**
 * Finds and reads the site's own script and style files. Nothing is ever fetched.
 *
 * @internal
 */
final class Local_Assets {

	private const MAX_BYTES = 8 * 1024 * 1024;

	/**
	 * @return list<string> The URLs that some CSS imports.
	 */
	public static function imports_in( string $css ): array {
		preg_match_all( '/@import\s*+(?:url\(\s*+)?["\']?([^"\'\s);]++)/i', $css, $matches );
		return $matches[1];
	}

	/**
	 * The files behind some URLs. The host is ignored, since a CDN serves the same files.
	 *
	 * @param array<string> $urls
	 * @param string|null   $folder What relative URLs start from.
	 * @return array<string, string> Path => a stamp that changes with the file.
	 */
	public function locate( array $urls, ?string $folder = null ): array {
		$roots = null;
		$files = [];
		foreach ( $urls as $url ) {
			if ( 1 !== preg_match( '~^((?:https?:)?//[^/]++)?([^?#\0]+\.(?:m?js|css))(?:[?#]|$)~i', $url, $parts ) ) {
				continue;
			}
			$path       = rawurldecode( $parts[2] );
			$candidates = null === $folder || '/' === $path[0] ? [] : [ "$folder/$path" ];
			$roots    ??= self::roots();
			foreach ( $roots as $prefix => $root ) {
				$candidates[] = str_starts_with( $path, $prefix ) && ! str_contains( $path, '..' ) ? $root . substr( $path, strlen( $prefix ) ) : '';
			}
			$files += array_slice( $this->stamps( $candidates ), 0, 1 );
		}
		return $files;
	}

	/**
	 * @param array<string> $paths
	 * @return array<string, string> The files that exist, each with its stamp.
	 */
	public function stamps( array $paths ): array {
		$files = [];
		foreach ( $paths as $path ) {
			if ( '' !== $path && ! str_contains( $path, "\0" ) && is_file( $path ) && is_readable( $path ) && filesize( $path ) <= self::MAX_BYTES ) {
				// Of the content, since a file's time differs between web nodes.
				$files[ $path ] = (string) hash_file( 'xxh3', $path );
			}
		}
		return $files;
	}

	/**
	 * Adds what the files mention, and the stylesheets that they import.
	 *
	 * @param array<string> $paths As locate() or stamps() found them.
	 */
	public function read( array $paths, Mentions $mentions ): void {
		for ( $seen = []; $paths; ) {
			$path = (string) realpath( array_pop( $paths ) );
			if ( isset( $seen[ $path ] ) ) {
				continue;
			}
			$seen[ $path ] = true;
			$text          = (string) file_get_contents( $path ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.
			if ( str_ends_with( strtolower( $path ), '.css' ) ) {
				$mentions->add_style( $text );
				array_push( $paths, ...array_keys( $this->locate( self::imports_in( $text ), dirname( $path ) ) ) );
			} else {
				// In pieces, since the words of a large bundle would not fit in memory at once.
				foreach ( str_split( $text, 1 << 18 ) as $index => $piece ) {
					$mentions->add_script( $piece . substr( $text, ( $index + 1 ) << 18, 256 ) );
				}
			}
		}
	}

	/**
	 * @return array<string, string> The start of a URL's path => its folder.
	 */
	private static function roots(): array {
		$roots = [];
		foreach ( [ [ plugins_url(), WP_PLUGIN_DIR ], [ content_url(), WP_CONTENT_DIR ], [ site_url(), ABSPATH ] ] as [ $url, $folder ] ) {
			$roots[ trailingslashit( (string) wp_parse_url( $url, PHP_URL_PATH ) ) ] = trailingslashit( $folder );
		}
		return $roots;
	}
}
