<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Integrations;

defined( 'ABSPATH' ) || exit;

/**
 * LiteSpeed Cache, which has the web server keep pages.
 *
 * @internal
 */
final class LiteSpeed_Cache extends Cache {

	public const HANDS_OFF = [ 'LITESPEED_NO_OPTM' ];

	public const RUN_AT_ONCE = [ 'data-no-defer' => '1' ];

	public function name(): string {
		return 'LiteSpeed Cache';
	}

	public function is_present(): bool {
		return has_action( 'litespeed_purge_all' );
	}

	public function purge(): void {
		do_action( 'litespeed_purge_all' );
	}
}
