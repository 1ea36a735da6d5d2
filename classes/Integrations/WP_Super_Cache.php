<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Integrations;

defined( 'ABSPATH' ) || exit;

/**
 * WP Super Cache, which keeps pages.
 *
 * @internal
 */
final class WP_Super_Cache extends Cache {

	public function name(): string {
		return 'WP Super Cache';
	}

	public function is_present(): bool {
		return function_exists( 'wp_cache_clear_cache' );
	}

	public function purge(): void {
		self::call( 'wp_cache_clear_cache', is_multisite() ? get_current_blog_id() : 0 );
	}
}
