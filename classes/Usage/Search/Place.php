<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage\Search;

/**
 * What a row of the database belongs to.
 *
 * @phpstan-import-type Description from \Kntnt\Global_Styles\Usage\Source
 * @internal
 */
final class Place {

	/**
	 * @param Description|null $description Null if the current user may not see it.
	 * @param string           $obstacle    Why a rename does not change what the search finds there.
	 * @param string|null      $item        The index's key for this text, if it has one.
	 */
	public function __construct(
		public readonly ?array $description,
		public readonly string $obstacle,
		public readonly ?string $item = null,
	) {}
}
