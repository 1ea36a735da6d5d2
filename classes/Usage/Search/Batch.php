<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage\Search;

/**
 * What one batch of a search has found in an area.
 *
 * @internal
 */
final class Batch {

	/**
	 * @param list<Mention> $mentions
	 * @param string|null   $next     Where to go on, or null if the area is done.
	 * @param float         $share    How much of the area is done, from 0 to 1.
	 */
	public function __construct(
		public readonly array $mentions,
		public readonly ?string $next,
		public readonly float $share = 0,
	) {}
}
