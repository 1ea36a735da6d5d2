<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Integrations;

defined( 'ABSPATH' ) || exit;

/**
 * WP Rocket, which keeps pages and minified stylesheets.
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
		self::call( 'rocket_clean_minify', 'css' );
		self::call( 'rocket_clean_domain' );
	}
}
