<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Integrations;

defined( 'ABSPATH' ) || exit;

/**
 * W3 Total Cache, which keeps pages and combines stylesheets.
 *
 * @internal
 */
final class W3_Total_Cache extends Cache {

	public const HANDS_OFF = [ 'DONOTMINIFY' ];

	public function name(): string {
		return 'W3 Total Cache';
	}

	public function is_present(): bool {
		return function_exists( 'w3tc_flush_posts' );
	}

	public function purge(): void {
		self::call( 'w3tc_minify_flush' );
		self::call( 'w3tc_flush_posts' );
	}
}
