<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Integrations;

defined( 'ABSPATH' ) || exit;

/**
 * Cache Enabler, which keeps pages.
 *
 * @internal
 */
final class Cache_Enabler extends Cache {

	public function name(): string {
		return 'Cache Enabler';
	}

	public function is_present(): bool {
		return has_action( 'cache_enabler_clear_site_cache' );
	}

	public function purge(): void {
		do_action( 'cache_enabler_clear_site_cache' );
	}
}
