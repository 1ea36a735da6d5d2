<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage\Search;

/**
 * Somewhere that a class may be named.
 *
 * @internal
 */
interface Area {

	/**
	 * @param string $to    The name that the classes are to get.
	 * @param string $after The `next` of the batch before, or ''.
	 */
	public function search( Matcher $matcher, string $to, string $after ): Batch;
}
