<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Shorten;

/**
 * Which classes get a short name, and why the others do not.
 *
 * @internal
 */
final class Short_Names {

	/**
	 * @param array<array-key, string> $names Class => short name.
	 * @param array<array-key, string> $kept  Hinted class => why it keeps its own.
	 * @param array<array-key, string> $spare Class that keeps its own => the short name that pages of other builds may have for it.
	 */
	public function __construct(
		public readonly array $names = [],
		public readonly array $kept = [],
		public readonly array $spare = [],
	) {}
}
