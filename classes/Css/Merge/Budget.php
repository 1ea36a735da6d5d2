<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css\Merge;

/**
 * Counts the memory that a merge takes. It goes by the texts and not by PHP, so the same texts always get the same answer.
 *
 * @internal
 */
final class Budget {

	/** What is left of 128 MB beside WordPress and the copies of three texts of 4 MB. */
	private const BYTES = 36 * 1024 * 1024;

	private int $spent = 0;

	/**
	 * @throws Too_Many Past the limit.
	 */
	public function spend( int $bytes ): void {
		$this->spent += $bytes;
		if ( $this->spent > self::BYTES ) {
			throw new Too_Many();
		}
	}
}
