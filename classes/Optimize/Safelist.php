<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize;

use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Stylesheet\Filters;

/**
 * The safelist of the settings, after its filter.
 *
 * @internal
 */
final class Safelist {

	/**
	 * @param list<string> $lines
	 * @return list<string>
	 * @throws Failure If a callback fails. Going on without its names could drop rules that are needed.
	 */
	public static function filtered( array $lines ): array {
		$filtered = Filters::guarded( 'kntnt-global-styles-safelist', 'array', static fn (): mixed => apply_filters( 'kntnt-global-styles-safelist', $lines ) );
		return array_values( array_map( strval( ... ), array_filter( $filtered, is_scalar( ... ) ) ) );
	}
}
