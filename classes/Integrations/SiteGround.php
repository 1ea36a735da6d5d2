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
