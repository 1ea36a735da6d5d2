<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Editor;

use Kntnt\Global_Styles\Stylesheet\Filters;

/**
 * What the class selector offers. It is a list, since JavaScript reorders keys such as 404.
 *
 * @internal
 */
final class Suggestions {

	public function __construct( private readonly Filters $filters ) {}

	/**
	 * @return list<array{name: string, description: string}>
	 */
	public function for_css( string $css ): array {
		$suggestions = [];
		foreach ( $this->filters->hints( $css ) as $name => $description ) {
			$suggestions[] = [
				'name'        => (string) $name,
				'description' => $description,
			];
		}
		return $suggestions;
	}
}
