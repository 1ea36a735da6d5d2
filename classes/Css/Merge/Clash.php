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

	/**
	 * Puts some pieces in a clash. Those that have one keep it, and the others join the first of these.
	 *
	 * @param list<Piece> $pieces
	 * @return bool Whether any had none.
	 */
	public static function bind( array $pieces ): bool {
		$clash = current( array_filter( array_column( $pieces, 'clash' ) ) ) ?: new self();
		$free  = array_filter( $pieces, static fn ( Piece $piece ): bool => ! $piece->clash );
		foreach ( $free as $piece ) {
			$piece->clash = $clash;
		}
		return (bool) $free;
	}

	public function choose( Side $side ): void {
		$this->choice = $side;
	}

	/**
	 * @param non-empty-list<Piece> $pieces Those of one clash, in the order of the text.
	 * @return array{where: string, base: string, mine: string, theirs: string} A text is empty where that side has nothing.
	 */
	public static function describe( array $pieces ): array {
		$shared = $pieces[0]->scope->path();
		foreach ( $pieces as $piece ) {
			$shared = array_slice( $shared, 0, array_key_first( array_diff_assoc( $shared, $piece->scope->path() ) ) );
		}
		$texts = array_fill_keys( [ 'base', 'mine', 'theirs' ], [] );
		foreach ( $pieces as $piece ) {
			$own_path = array_slice( $piece->scope->path(), count( $shared ) );
			foreach ( array_filter( array_combine( array_keys( $texts ), [ $piece->base, $piece->mine, $piece->theirs ] ) ) as $side => $node ) {
				$texts[ $side ][] = implode( ' { ', [ ...$own_path, $node->text() ] ) . str_repeat( ' }', count( $own_path ) );
			}
		}
		return [ 'where' => implode( ' ', $shared ) ] + array_map( static fn ( array $lines ): string => implode( "\n", $lines ), $texts );
	}
}
