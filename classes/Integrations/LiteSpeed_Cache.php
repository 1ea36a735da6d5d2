<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Integrations;

defined( 'ABSPATH' ) || exit;

/**
 * LiteSpeed Cache, which has the web server keep pages, and keeps what QUIC.cloud makes of their CSS.
 *
 * Its "purge all" would also reset OPcache and the object cache, and show a notice. Its minified
 * and combined files need no purge, since it writes them anew for each page that is not cached.
 *
 * @internal
 */
final class LiteSpeed_Cache extends Cache {

	public const HANDS_OFF = [ 'LITESPEED_NO_OPTM' ];

	public const RUN_AT_ONCE = [ 'data-no-defer' => '1' ];

	/** Unique CSS, critical CSS and whole optimised pages. Keeping our file out of them would change the order of the rules. */
	private const MADE_FROM_CSS = [ 'ucss', 'ccss', 'optimax' ];

	public function name(): string {
		return 'LiteSpeed Cache';
	}

	public function is_present(): bool {
		return has_action( 'litespeed_purge' );
	}

	public function purge(): void {
		// The tag of all the site's pages.
		do_action( 'litespeed_purge', '*' );
		array_map( self::clear( ... ), self::MADE_FROM_CSS );
		if ( self::is_on( 'cdn-cloudflare' ) && self::is_on( 'cdn-cloudflare_clear' ) ) {
			self::call( 'LiteSpeed\CDN\Cloudflare::purge_all' );
		}
	}

	/**
	 * It has no action for this. The folder also holds the queue, which would make them again from the old CSS.
	 */
	private static function clear( string $kind ): void {
		$files = self::call( 'LiteSpeed\CSS::cls' );
		if ( self::call( [ $files, 'has_cache_folder' ], $kind ) ) {
			self::call( [ $files, 'rm_cache_folder' ], $kind );
			self::call( [ self::call( 'LiteSpeed\Data::cls' ), 'url_file_clean' ], $kind );
		}
	}

	/**
	 * Its filter takes a setting's name and gives the value.
	 */
	private static function is_on( string $setting ): bool {
		return true === apply_filters( 'litespeed_conf', $setting );
	}
}
