<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css\Merge;

use Kntnt\Global_Styles\Css\Longhands;
use Kntnt\Global_Styles\Css\Selectors;

/**
 * Finds the place for a statement that the two sides have in different places: both have added it, or one has moved it.
 *
 * What stands between the two places decides, if it sets the same property. It weighs most if it is a relative,
 * as `.btn-primary` is of `.btn`, since relatives meet on one element.
 *
 * @internal
 */
final class Order {

	private const UNRELATED = 1;

	private const RELATED = 2;

	/** @var array<string, array<string, int>> By who has added it, or `base`: a mark => the index of the last piece so far that has it. */
	private array $seen = [];

	/** @var array<string, int> The marks of the statements that have two places. */
	private array $wanted = [];

	/**
	 * @param array<int, Piece> $pieces
	 */
	private function __construct( private array $pieces, private readonly Scope $scope ) {}

	/**
	 * @param list<Piece> $pieces
	 * @return list<Piece> With what both sides have added only once, or as a clash.
	 */
	public static function settle( array $pieces, Scope $scope ): array {
		$order = new self( $pieces, $scope );
		$twins = $order->twins();
		foreach ( $twins as $earlier ) {
			$order->wanted += $order->marks_of( $pieces[ $earlier ]->mine ?? $pieces[ $earlier ]->theirs );
		}
		$dropped = [];
		foreach ( $twins ? array_slice( $pieces, min( $twins ), max( array_keys( $twins ) ) + 1 - min( $twins ), true ) : [] as $index => $piece ) {
			if ( isset( $twins[ $index ] ) ) {
				$dropped[ $order->choose( $twins[ $index ], $index ) ?? -1 ] = true;
			}
			$order->pass( $piece, $index );
		}
		return array_values( array_diff_key( $order->pieces, $dropped ) );
	}

	/**
	 * Notes what a piece sets. A property that a side has put in an old rule counts as that side's.
	 */
	private function pass( Piece $piece, int $index ): void {
		$old = $this->marks_of( $piece->base ?? ( $piece->added_by() ? null : $piece->mine ) );
		$all = [ 'base' => $old ];
		foreach ( Side::cases() as $side ) {
			$all[ $side->value ] = $piece->of( $side ) === $piece->base ? [] : array_diff_key( $this->marks_of( $piece->of( $side ) ), $old );
		}
		foreach ( $all as $owner => $marks ) {
			foreach ( array_keys( array_intersect_key( $marks, $this->wanted ) ) as $mark ) {
				$this->seen[ $owner ][ $mark ] = $index;
			}
		}
	}

	/**
	 * @return array<int, int> The later index => the earlier, for each statement that one side has here and the other there.
	 */
	private function twins(): array {
		$twins   = [];
		$waiting = [];
		foreach ( $this->pieces as $index => $piece ) {
			$side = $piece->mine ? Side::Mine : Side::Theirs;
			$node = $piece->of( $side->other() ) ? null : $piece->of( $side );
			// Prose may well be repeated.
			if ( ! $node || ( '' === $node->key() && Kind::Statement !== $node->kind ) ) {
				continue;
			}
			$earlier = $waiting[ $side->other()->value ][ $node->gist() ] ?? null;
			if ( null === $earlier ) {
				$waiting[ $side->value ][ $node->gist() ] = $index;
				continue;
			}
			unset( $waiting[ $side->other()->value ][ $node->gist() ] );
			$twins[ $index ] = $earlier;
		}
		return $twins;
	}

	/**
	 * @return int|null The index of the piece to leave out.
	 */
	private function choose( int $earlier, int $later ): ?int {
		[ $first, $last ] = [ $this->pieces[ $earlier ], $this->pieces[ $later ] ];

		$marks = $this->marks_of( $first->mine ?? $first->theirs );
		$side  = $first->mine ? Side::Mine : Side::Theirs;
		$since = fn ( string $owner ): int => max( [ 0, ...array_filter( $marks, fn ( string $mark ): bool => ( $this->seen[ $owner ][ $mark ] ?? 0 ) > $earlier, ARRAY_FILTER_USE_KEY ) ] );
		if ( $first->base || $last->base ) {
			// The side that has left it in its place has counted on that, if it has added a relative in between.
			if ( self::RELATED === $since( $first->base ? $side->value : $side->other()->value ) ) {
				Clash::bind( [ $first, $last ] );
			}
			return null;
		}
		$for_first = $since( $side->value );
		$for_last  = max( $since( $side->other()->value ), $since( 'base' ) );
		if ( self::RELATED === $for_first && self::RELATED === $for_last ) {
			Clash::bind( [ $first, $last ] );
			return null;
		}
		[ $kept, $dropped ] = $for_first > $for_last ? [ $earlier, $later ] : [ $later, $earlier ];

		$node                  = $this->pieces[ $kept ]->merged;
		$this->pieces[ $kept ] = new Piece( null, $node, $node, $node );
		return $dropped;
	}

	/**
	 * @return array<string, int> Each longhand that a statement sets, alone and with each family of its selectors => its weight.
	 */
	private function marks_of( ?Node $node ): array {
		$marks = [];
		foreach ( $node ? Declarations::of( $node, $this->scope ) : [] as $scope => $declaration ) {
			$families = array_unique( array_merge( ...array_map( self::families_of( ... ), $scope->selectors() ) ) );
			foreach ( Longhands::of( $declaration->key() ) as $longhand ) {
				$marks[ "$longhand " ] = self::UNRELATED;
				foreach ( $families as $family ) {
					$marks[ "$longhand $family" ] = self::RELATED;
				}
			}
		}
		return $marks;
	}

	/**
	 * @return list<string> The first word of each class, or the selector if it has none.
	 */
	private static function families_of( string $selector ): array {
		$names = array_column( iterator_to_array( Selectors::classes( $selector ), false ), 'name' );
		return array_map( static fn ( string $name ): string => '.' . strtok( (string) preg_replace( '/^(?:wp-block|is|has)-/', '', $name ), '-_' ), $names ) ?: [ $selector ];
	}
}
