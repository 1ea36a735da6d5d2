<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize;

/**
 * Finds the site's own script and style files. Nothing is ever fetched.
 *
 * @internal
 */
final class Local_Assets {

	public const MAX_BYTES = 8 * 1024 * 1024;

	/** @var array<string, string>|null */
	private ?array $roots = null;

	/**
	 * @return list<string> The URLs that some CSS imports.
	 */
	public static function imports_in( string $css ): array {
		preg_match_all( '/@import\s*+(?:url\(\s*+)?["\']?([^"\'\s);]++)/i', $css, $matches );
		return $matches[1];
	}

	/**
	 * The file behind a URL, or null if there is none that we can read. The host is ignored, since a CDN serves the same files.
	 *
	 * @param string|null $folder What a relative URL starts from.
	 */
	public function find( string $url, ?string $folder = null ): ?string {
		if ( 1 !== preg_match( '~^((?:https?:)?//[^/]++)?([^?#\0]+\.(?:m?js|css))(?:[?#]|$)~i', $url, $parts ) ) {
			return null;
		}
		$path       = rawurldecode( $parts[2] );
		$candidates = null === $folder || '/' === $path[0] ? [] : [ "$folder/$path" ];
		foreach ( $this->roots ??= self::roots() as $prefix => $root ) {
			if ( str_starts_with( $path, $prefix ) && ! str_contains( $path, '..' ) ) {
				$candidates[] = $root . substr( $path, strlen( $prefix ) );
			}
		}
		return array_values( array_filter( $candidates, self::can_read( ... ) ) )[0] ?? null;
	}

	/**
	 * Whether a URL has no host, or one of this site's.
	 */
	public function is_same_site( string $url ): bool {
		$host_of = static fn ( string $address ): string => strtolower( (string) wp_parse_url( $address, PHP_URL_HOST ) );
		return '' === $host_of( $url ) || in_array( $host_of( $url ), array_map( $host_of, [ home_url(), site_url(), content_url() ] ), true );
	}

	/**
	 * @param array<string> $paths
	 * @return array<string, string> The files that exist, each with its stamp.
	 */
	public function stamps( array $paths ): array {
		$files = [];
		foreach ( array_filter( $paths, self::can_read( ... ) ) as $path ) {
			// Of the content, since a file's time differs between web nodes.
			$files[ $path ] = (string) hash_file( 'xxh3', $path );
		}
		return $files;
	}

	private static function can_read( string $path ): bool {
		return ! str_contains( $path, "\0" ) && is_file( $path ) && is_readable( $path ) && filesize( $path ) <= self::MAX_BYTES;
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
