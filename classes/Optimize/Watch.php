<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize;

/**
 * What the browser guard watches for on a page.
 *
 * @internal
 */
final class Watch {

	/**
	 * @param string $classes  A regular expression for the classes; with a list, one for their first two letters.
	 * @param string $file     The file with the exact expression if that is long, or ''.
	 * @param string $elements A selector for the tags, ids and attributes.
	 */
	public function __construct(
		public readonly string $classes,
		public readonly string $file,
		public readonly string $elements,
	) {}

	/**
	 * A checksum of those of a page's classes that may be on the list. The guard fetches it only if it gets another.
	 *
	 * @param array<array-key> $classes
	 */
	public function checksum( array $classes ): int {
		$sum = 0;
		foreach ( preg_grep( "/$this->classes/", $classes ) ?: [] as $name ) {
			foreach ( str_split( (string) $name ) as $at => $byte ) {
				$sum += ( $at + 1 ) * ord( $byte ) ** 2;
			}
		}
		return $sum;
	}
}
