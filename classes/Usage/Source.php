<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage;

/**
 * A kind of content that can use classes. Its items' keys are its prefix and an id.
 *
 * @phpstan-type Description array{id: int|string, type: string, label: string, title: string, edit_url: string}
 * @internal
 */
interface Source {

	/**
	 * @return Description|null Null if the item is gone, or the current user may not read it.
	 */
	public function describe( string $id ): ?array;

	/**
	 * Why the current user cannot change the item now, or null.
	 */
	public function obstacle( string $id ): ?string;

	/**
	 * @return array<string, Field> The item's texts as they are stored now; none if it is gone.
	 */
	public function fields( string $id ): array;

	/**
	 * @param array<string, string> $texts The new texts of some fields.
	 * @return string|null Why the item could not be changed, or null.
	 */
	public function write( string $id, array $texts ): ?string;
}
