<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Integrations;

defined( 'ABSPATH' ) || exit;

/**
 * WP Fastest Cache, which keeps pages and minified stylesheets.
 *
 * @internal
 */
final class WP_Fastest_Cache extends Cache {

	public function name(): string {
		return 'WP Fastest Cache';
	}

	public function is_present(): bool {
		return has_action( 'wpfc_clear_all_cache' ) || function_exists( 'wpfc_clear_all_cache' );
	}

	public function purge(): void {
		// The argument takes the minified stylesheets too.
		if ( has_action( 'wpfc_clear_all_cache' ) ) {
			do_action( 'wpfc_clear_all_cache', true );
		} else {
			self::call( 'wpfc_clear_all_cache', true );
		}
	}
}
