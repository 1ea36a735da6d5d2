<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css\Merge;

/**
 * Two different changes to one thing, which may stand in several places.
 *
 * @internal
 */
final class Clash {

	/** The side whose changes the merged text gets. */
	public Side $choice = Side::Mine;

	/** @var list<Piece> */
	private array $pieces = [];

	/**
	 * @param list<string> $path The selectors and conditions around it.
	 */
	public function __construct( private readonly array $path ) {}

	public function add( Piece $piece ): void {
		if ( ! $piece->clash ) {
			$piece->clash   = $this;
			$this->pieces[] = $piece;
		}
	}

	/**
	 * @return array{where: string, base: string, mine: string, theirs: string} A text is empty where that side has nothing.
	 */
	public function describe(): array {
		$texts = fn ( string $side ): string => implode( "\n", array_map( static fn ( Node $node ): string => $node->text(), array_filter( array_column( $this->pieces, $side ) ) ) );
		return [
			'where'  => implode( ' ', $this->path ),
			'base'   => $texts( 'base' ),
			'mine'   => $texts( 'mine' ),
			'theirs' => $texts( 'theirs' ),
		];
	}
}
