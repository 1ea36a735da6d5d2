<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Serve;

use Kntnt\Global_Styles\Css\Class_Conditions;
use Kntnt\Global_Styles\Optimize\Local_Assets;
use Kntnt\Global_Styles\Optimize\Patterns;
use Kntnt\Global_Styles\Optimize\Variant;

/**
 * Finds what one page needs that the variant does not give it.
 *
 * @internal
 */
final class Page_Check {

	private readonly Patterns $patterns;

	/**
	 * @param list<string>             $safelist As filtered for this request.
	 * @param array<array-key, true>   $declared The classes that templates declared.
	 * @param array<array-key, string> $handed   The short names that code asked for, by class.
	 */
	public function __construct(
		private readonly Page $page,
		private readonly Variant $variant,
		private readonly array $safelist,
		private readonly array $declared,
		private readonly array $handed,
	) {
		$this->patterns = new Patterns( $safelist );
	}

	public function check( Local_Assets $local_assets ): Needs {
		$assets = new Page_Assets( $this->page, $this->variant, $local_assets );
		$named  = $this->named_by_code();
		return new Needs(
			used: $this->dropped_but_used( $named ),
			elements: $this->absent_but_present(),
			mentioned: $this->shortened_but_mentioned( $named ),
			taken: $this->short_names_in_other_use(),
			assets: $assets->unknown,
			unread: $assets->unread,
		);
	}

	/**
	 * @return array<array-key, true> The classes that templates, scripts or this request's safelist spell out.
	 */
	private function named_by_code(): array {
		$named           = $this->declared;
		$is_new_safelist = Variant::hash_safelist( $this->safelist ) !== $this->variant->safelist;
		foreach ( [ $this->variant->dropped, $this->variant->names ] as $classes ) {
			$named += $this->page->mentions->in_scripts( $classes );
			$named += $is_new_safelist ? $this->patterns->matching( $classes ) : [];
		}
		return $named;
	}

	/**
	 * @param array<array-key, true> $named
	 * @return array<array-key, true>
	 */
	private function dropped_but_used( array $named ): array {
		$shown  = $this->page->classes + array_fill_keys( array_keys( $this->handed ), true ) + $named;
		$states = $this->patterns->states( $shown, $this->variant->dropped );
		return array_intersect_key( $shown, $this->variant->dropped ) + $states;
	}

	/**
	 * @return array<string, true>
	 */
	private function absent_but_present(): array {
		$absent = $this->variant->absent;
		return array_filter( $absent, $this->page->has_element( ... ), ARRAY_FILTER_USE_KEY ) + $this->page->mentions->elements_in_scripts( $absent );
	}

	/**
	 * @param array<array-key, true> $named
	 * @return array<array-key, true>
	 */
	private function shortened_but_mentioned( array $named ): array {
		$mentions = $this->page->mentions;
		$by_name  = array_intersect_key( $named + $mentions->selected, $this->variant->names );
		return $by_name + Class_Conditions::matching( $mentions->conditions, $this->variant->names );
	}

	/**
	 * @return array<array-key, true> In lower case.
	 */
	private function short_names_in_other_use(): array {
		$given = trim( implode( ' ', $this->variant->names ) . ' ' . implode( ' ', $this->variant->spare ) );
		if ( '' === $given ) {
			return [];
		}
		$shorts  = array_fill_keys( explode( ' ', strtolower( $given ) ), true );
		$foreign = array_diff_key( $this->page->classes + $this->page->mentions->selected, array_flip( $this->handed ) );
		return array_intersect_key( array_change_key_case( $foreign ), $shorts ) + Class_Conditions::matching( $this->page->mentions->conditions, $shorts );
	}
}
