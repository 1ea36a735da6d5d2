<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Serve;

use Kntnt\Global_Styles\Css\Class_Conditions;
use Kntnt\Global_Styles\Optimize\Lessons;
use Kntnt\Global_Styles\Optimize\Local_Assets;
use Kntnt\Global_Styles\Optimize\Patterns;
use Kntnt\Global_Styles\Optimize\Variant;

/**
 * Finds what a page needs that the variant does not give it.
 *
 * @phpstan-import-type Learned from Lessons
 * @internal
 */
final class Page_Check {

	public function __construct( private readonly Local_Assets $assets ) {}

	/**
	 * @param list<string>             $safelist As filtered for this request.
	 * @param array<array-key, true>   $declared The classes that templates declared.
	 * @param array<array-key, string> $handed   The short names that code asked for, by class.
	 * @return Learned The variant fits if all but `assets` is empty.
	 */
	public function check( Page $page, Variant $variant, array $safelist, array $declared, array $handed ): array {
		$mentions = $page->mentions;
		$assets   = array_filter( $this->assets->locate( $page->assets ), static fn ( string $stamp ): bool => ! isset( $variant->assets[ $stamp ] ) );
		$this->assets->read( array_keys( $assets ), $mentions );

		$patterns = new Patterns( $safelist );
		$named    = $declared + $mentions->in_scripts( $variant->dropped ) + $mentions->in_scripts( $variant->names );
		if ( Variant::hash_safelist( $safelist ) !== $variant->safelist ) {
			$named += $patterns->matching( $variant->dropped + $variant->names );
		}
		$shown   = $page->classes + array_fill_keys( array_keys( $handed ), true ) + $named;
		$shorts  = $variant->names ? array_fill_keys( explode( ' ', strtolower( implode( ' ', $variant->names ) ) ), true ) : [];
		$foreign = array_change_key_case( array_diff_key( $page->classes + $mentions->selected, array_flip( $handed ) ) );

		return [
			'used'      => array_intersect_key( $shown, $variant->dropped ) + $patterns->states( $shown, $variant->dropped ),
			'mentioned' => array_intersect_key( $named + $mentions->selected, $variant->names ) + Class_Conditions::matching( $mentions->conditions, $variant->names ),
			'taken'     => array_intersect_key( $foreign, $shorts ) + Class_Conditions::matching( $mentions->conditions, $shorts ),
			// Past the limit, files are read on each view instead of remembered.
			'assets'    => count( $variant->assets ) < Lessons::MAX_ASSETS ? $assets : [],
		];
	}
}
