<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Stylesheet;

/**
 * An edited text, merged with what was stored meanwhile.
 *
 * @phpstan-import-type Described from \Kntnt\Global_Styles\Css\Merge\Merge
 * @internal
 */
final class Merged {

	/**
	 * @param Snapshot                 $theirs  What was stored.
	 * @param list<Described>          $clashes If the two whole texts are one, its `whole` is a sentence that says why.
	 * @param list<string>             $authors Who published meanwhile, as far as that is known.
	 * @param array<array-key, string> $renamed Old name => new name, for the renames that the edit was made to follow.
	 */
	public function __construct(
		public readonly string $css,
		public readonly Snapshot $theirs,
		public readonly array $clashes,
		public readonly array $authors,
		public readonly array $renamed,
	) {}

	/**
	 * @return array{authors: list<string>, renamed: list<array{from: string, to: string}>}
	 */
	public function news(): array {
		return [
			'authors' => $this->authors,
			'renamed' => array_map( static fn ( int|string $from, string $to ): array => [ 'from' => (string) $from ] + compact( 'to' ), array_keys( $this->renamed ), $this->renamed ),
		];
	}
}
