<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Editor;

use Kntnt\Global_Styles\Stylesheet\Filters;

/**
 * What the class selector offers.
 *
 * @internal
 */
final class Suggestions {

	public function __construct( private readonly Filters $filters ) {}

	/**
	 * @return list<array{name: string, description: string}>
	 */
	public function for_css( string $css ): array {
		return $this->filters->hint_list( $css );
	}
}
