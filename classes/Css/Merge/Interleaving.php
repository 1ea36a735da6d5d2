<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css\Merge;

/**
 * Puts the statements of three versions of a block in one row, and says nothing yet of what is inside them.
 *
 * @internal
 */
final class Interleaving {

	/**
	 * @return list<Piece> The base's statements and both sides' new ones, in their merged order. Merger decides what becomes of the base's.
	 */
	public static function of( Block $base, Block $mine, Block $theirs ): array {
		$in_mine   = Alignment::of( $base->nodes, $mine->nodes );
		$in_theirs = Alignment::of( $base->nodes, $theirs->nodes );
		$my_new    = self::additions( $mine->nodes, $in_mine, count( $base->nodes ) );
		$their_new = self::additions( $theirs->nodes, $in_theirs, count( $base->nodes ) );
		$pieces    = [];
		foreach ( [ ...$base->nodes, null ] as $index => $node ) {
			if ( isset( $my_new[ $index ] ) || isset( $their_new[ $index ] ) ) {
				array_push( $pieces, ...self::join( $my_new[ $index ] ?? [], $their_new[ $index ] ?? [] ) );
			}
			if ( $node ) {
				$pieces[] = new Piece( $node, $mine->nodes[ $in_mine[ $index ] ?? -1 ] ?? null, $theirs->nodes[ $in_theirs[ $index ] ?? -1 ] ?? null, null );
			}
		}
		return $pieces;
	}

	/**
	 * @param list<Node>      $nodes
	 * @param array<int, int> $pairs
	 * @return array<int, list<Node>> By the index of the base's statement that they come before.
	 */
	private static function additions( array $nodes, array $pairs, int $end ): array {
		$additions = [];
		$next      = 0;
		foreach ( $pairs + [ $end => count( $nodes ) ] as $old => $new ) {
			if ( $new > $next ) {
				$additions[ $old ] = array_slice( $nodes, $next, $new - $next );
			}
			$next = $new + 1;
		}
		return $additions;
	}

	/**
	 * What both sides add in one place. What they have in common comes once.
	 *
	 * @param list<Node> $mine
	 * @param list<Node> $theirs
	 * @return list<Piece>
	 */
	private static function join( array $mine, array $theirs ): array {
		$pairs     = self::before_own_groups( Alignment::of( $mine, $theirs, true ), $mine, $theirs );
		$their_own = self::additions( $theirs, $pairs, count( $mine ) );
		$my_own    = [];
		$pieces    = [];
		foreach ( [ ...$mine, null ] as $index => $node ) {
			if ( $node && ! isset( $pairs[ $index ] ) ) {
				$my_own[] = $node;
				continue;
			}
			array_push( $pieces, ...self::in_turn( $my_own, $their_own[ $index ] ?? [] ) );
			$my_own = [];
			if ( $node ) {
				$pieces[] = new Piece( null, $node, $theirs[ $pairs[ $index ] ], $theirs[ $pairs[ $index ] ] );
			}
		}
		return $pieces;
	}

	/**
	 * Theirs was there first. But a hint should not fall into the other side's new group.
	 *
	 * @param list<Node> $mine
	 * @param list<Node> $theirs
	 * @return list<Piece>
	 */
	private static function in_turn( array $mine, array $theirs ): array {
		$has_group     = static fn ( array $nodes ): bool => (bool) array_filter( $nodes, static fn ( Node $node ): bool => (bool) $node->annotations( 'group' ) );
		$is_mine_first = $mine && $theirs && $has_group( $theirs ) && ! $has_group( $mine );
		$my_pieces     = array_map( static fn ( Node $node ): Piece => Piece::added( $node, Side::Mine ), $mine );
		$their_pieces  = array_map( static fn ( Node $node ): Piece => Piece::added( $node, Side::Theirs ), $theirs );
		return $is_mine_first ? [ ...$my_pieces, ...$their_pieces ] : [ ...$their_pieces, ...$my_pieces ];
	}

	/**
	 * After a group that only one side opens, the same line means something else on each side.
	 *
	 * @param array<int, int> $pairs
	 * @param list<Node>      $mine
	 * @param list<Node>      $theirs
	 * @return array<int, int>
	 */
	private static function before_own_groups( array $pairs, array $mine, array $theirs ): array {
		$first_group = static fn ( array $nodes ): int => (int) ( array_key_first( array_filter( $nodes, static fn ( Node $node ): bool => (bool) $node->annotations( 'group' ) ) ) ?? PHP_INT_MAX );
		$my_end      = $pairs ? $first_group( array_diff_key( $mine, $pairs ) ) : 0;
		$their_end   = $pairs ? $first_group( array_diff_key( $theirs, array_flip( $pairs ) ) ) : 0;
		return array_filter( $pairs, static fn ( int $their_index, int $my_index ): bool => $my_index < $my_end && $their_index < $their_end, ARRAY_FILTER_USE_BOTH );
	}

	/**
	 * Browsers ignore an import after a rule, so what one side adds gives way to the other side's imports.
	 *
	 * @param list<Piece> $pieces Those of a whole stylesheet.
	 * @return list<Piece>
	 */
	public static function with_imports_first( array $pieces ): array {
		$last = array_key_last( array_filter( $pieces, static fn ( Piece $piece ): bool => ! $piece->base && $piece->merged?->is_import() ) );
		$side = null === $last ? null : $pieces[ $last ]->added_by()?->other();
		if ( ! $side ) {
			return $pieces;
		}
		$head     = array_slice( $pieces, 0, $last + 1 );
		$own_last = array_key_last( array_filter( $head, static fn ( Piece $piece ): bool => (bool) $piece->of( $side )?->is_import() ) ) ?? -1;
		$waiting  = array_filter( $head, static fn ( Piece $piece, int $index ): bool => $index > $own_last && $piece->added_by() === $side, ARRAY_FILTER_USE_BOTH );
		return [ ...array_diff_key( $head, $waiting ), ...$waiting, ...array_slice( $pieces, $last + 1 ) ];
	}
}
