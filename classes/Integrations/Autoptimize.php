<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Integrations;

defined( 'ABSPATH' ) || exit;

/**
 * Autoptimize, which combines stylesheets.
 *
 * @internal
 */
final class Autoptimize extends Cache {

	/**
	 * @param bool $passes_on Whether it is to purge page caches in turn, which is only wanted for those that we do not know.
	 */
	public function __construct( private readonly bool $passes_on ) {}

	public function name(): string {
		return 'Autoptimize';
	}

	public function is_present(): bool {
		return class_exists( 'autoptimizeCache' );
	}

	public function purge(): void {
		self::call( 'autoptimizeCache::clearall', $this->passes_on );
	}
}
