<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage\Search;

/**
 * A place that names a class.
 *
 * @phpstan-import-type Description from \Kntnt\Global_Styles\Usage\Source
 * @internal
 */
final class Mention {

	/**
	 * @param Description|null $place    Null if the current user may not see it.
	 * @param string|null      $obstacle Why a rename cannot change it; null if a rename will.
	 * @param bool             $selects  Whether it is CSS or a script that will miss renamed content.
	 */
	public function __construct(
		public readonly string $name,
		public readonly ?array $place,
		public readonly ?string $obstacle,
		public readonly bool $selects = false,
	) {}

	/**
	 * @param array<array-key, bool> $found As Matcher::find() gives it.
	 * @param Description|null       $place
	 * @return list<self>
	 */
	public static function all( array $found, ?array $place, string $obstacle ): array {
		$mentions = [];
		foreach ( $found as $name => $selects ) {
			$mentions[] = new self( (string) $name, $place, $obstacle, $selects );
		}
		return $mentions;
	}
}
