<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Build;

/**
 * What a visitor was seen to get.
 *
 * @internal
 */
final class Served {

	/**
	 * @param bool|null $optimized Null if that could not be told.
	 */
	public function __construct( public readonly ?bool $optimized, public readonly string $message ) {}
}
