<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Integrations;

defined( 'ABSPATH' ) || exit;

/**
 * SiteGround Speed Optimizer, which keeps pages and minifies stylesheets.
 *
 * @internal
 */
final class SiteGround extends Cache {

	/**
	 * Its Minify CSS links a copy under another name, which the optimiser could not swap for the smaller file. Ours is minified already.
	 *
	 * @param string $handle Our stylesheet's.
	 */
	public static function add_hooks( string $handle ): void {
		add_filter( 'sgo_css_minify_exclude', static fn ( mixed $handles ): array => [ ...(array) $handles, $handle ] );
	}

	public function name(): string {
		return 'SiteGround Speed Optimizer';
	}

	public function is_present(): bool {
		return function_exists( 'sg_cachepress_purge_cache' );
	}

	public function purge(): void {
		self::call( 'sg_cachepress_purge_cache' );
	}
}
