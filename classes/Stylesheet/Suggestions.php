<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Stylesheet;

use Kntnt\Global_Styles\Css\Hints;
use Kntnt\Global_Styles\Css\Selectors;
use Kntnt\Global_Styles\Css\Too_Deep;
use Kntnt\Global_Styles\Settings;

/**
 * What the class selector offers: the hints, and after them, if the site wants, every other class.
 *
 * @internal
 */
final class Suggestions {

	public function __construct( private readonly Filters $filters, private readonly Settings $settings ) {}

	/**
	 * @return list<array{name: string, description: string}>
	 */
	public function for_css( string $css ): array {
		$suggestions = $this->filters->hint_list( $css );
		if ( $this->settings->all()['suggest_unhinted'] ) {
			foreach ( array_keys( array_diff_key( Selectors::count_classes( $css ), array_column( $suggestions, 'name', 'name' ) ) ) as $name ) {
				$suggestions[] = [
					'name'        => (string) $name,
					'description' => '',
				];
			}
		}
		return $suggestions;
	}

	/**
	 * @return list<array{string, string}> Each grouped class with its heading, in the order of the hints.
	 */
	public function groups( string $css ): array {
		try {
			$groups = Hints::groups( $css );
		} catch ( Too_Deep ) {
			return [];
		}
		return array_map( static fn ( int|string $name, string $heading ): array => [ (string) $name, $heading ], array_keys( $groups ), $groups );
	}
}
