<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css\Merge;

/**
 * Reads a merged text back, and tells where it does not say what a side meant.
 *
 * @internal
 */
interface Check {

	/**
	 * @return iterable<list<Change>> For each loss, the changes that must be one clash.
	 */
	public function losses_in( string $merged ): iterable;
}
