<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Stylesheet;

use Kntnt\Global_Styles\Capability;
use Kntnt\Global_Styles\Css\Group;
use Kntnt\Global_Styles\Css\Selectors;
use Kntnt\Global_Styles\Settings;

/**
 * What the editor offers: the tokens, the hints, and after those, if the site wants, every other class.
 *
 * @internal
 */
final class Suggestions {

	public function __construct( private readonly Filters $filters, private readonly Settings $settings, private readonly Aliases $aliases ) {}

	/**
	 * @return array{suggestions: list<array{name: string, description: string}>, groups: list<array{string, string}>, terms: list<array<string, mixed>>} `groups` pairs each grouped class with its heading, and `terms` has the groups that are more than a heading.
	 */
	public function for_css( string $css ): array {
		$hints    = $this->filters->hints( $css );
		$groups   = Offered_Groups::in( $css, $hints );
		$headings = $groups->headings();
		$unhinted = $this->settings->all()['suggest_unhinted'] ? Selectors::count_classes( $css ) : [];
		$ruled    = array_filter( $groups->all, static fn ( Group $group ): bool => $group->has_terms() );
		// A block that still has an old name is styled by it, and so meets the condition.
		foreach ( $ruled as $group ) {
			array_push( $group->when, ...array_map( strval( ... ), array_keys( array_intersect( $this->aliases->all(), $group->when ) ) ) );
		}

		return [
			'suggestions' => Filters::as_list( $hints + array_fill_keys( array_keys( $headings + $unhinted ), '' ) ),
			'groups'      => array_map( static fn ( int|string $name, string $heading ): array => [ (string) $name, $heading ], array_keys( $headings ), $headings ),
			'terms'       => array_values( array_map( static fn ( Group $group ): array => $group->describe(), $ruled ) ),
		];
	}

	/**
	 * Whether the current user may add only the classes that are suggested.
	 */
	public function are_binding(): bool {
		return $this->settings->all()['hinted_only'] && ! Capability::granted();
	}

	/**
	 * Whether the current user gets only presets in the blocks' pickers, and no value of their own choice.
	 */
	public function are_presets_binding(): bool {
		return $this->settings->all()['presets_only'] && ! Capability::granted();
	}

	/**
	 * @return array<string, mixed> The tokens for the pickers, and their rules for the canvas to show beside a draft. Empty if there are none.
	 */
	public function tokens_for( string $css ): array {
		$tokens = Offered_Tokens::in( $css );

		return array_filter(
			[
				'tokens'   => $tokens->describe(),
				'tokenCss' => Capability::granted() ? $tokens->rules() : '',
			]
		);
	}
}
