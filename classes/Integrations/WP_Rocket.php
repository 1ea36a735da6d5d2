<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Integrations;

defined( 'ABSPATH' ) || exit;

/**
 * WP Rocket, which keeps pages, minified stylesheets, and each page's used or critical CSS.
 *
 * The last two are cleared as at a change of theme. Keeping our file out of them would change the order of the rules.
 *
 * @internal
 */
final class WP_Rocket extends Cache {

	public const HANDS_OFF = [ 'DONOTROCKETOPTIMIZE' ];

	public const RUN_AT_ONCE = [ 'nowprocket' => true ];

	public function name(): string {
		return 'WP Rocket';
	}

	public function is_present(): bool {
		return function_exists( 'rocket_clean_domain' );
	}

	public function purge(): void {
		try {
			// Each does nothing while its feature is off.
			self::call( [ self::service( 'rucss_admin_subscriber' ), 'truncate_used_css' ] );
			self::call( [ self::service( 'critical_css_subscriber' ), 'maybe_regenerate_cpcss' ] );
		} finally {
			self::call( 'rocket_clean_minify', 'css' );
			self::call( 'rocket_clean_domain' );
		}
	}

	private static function service( string $name ): mixed {
		$container = apply_filters( 'rocket_container', null );
		return false === self::call( [ $container, 'has' ], $name ) ? null : self::call( [ $container, 'get' ], $name );
	}
}
