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
		return $my_new && $their_new ? self::without_repeats( $pieces ) : $pieces;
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
		$pairs     = Alignment::of( $mine, $theirs, true );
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
	 * Theirs was there first. But an import must precede rules, and a hint must not fall into the other side's new group.
	 *
	 * @param list<Node> $mine
	 * @param list<Node> $theirs
	 * @return list<Piece>
	 */
	private static function in_turn( array $mine, array $theirs ): array {
		$has_import    = static fn ( array $nodes ): bool => (bool) preg_grep( '/^@(?:import|charset)/i', array_map( static fn ( Node $node ): string => $node->text(), $nodes ) );
		$has_group     = static fn ( array $nodes ): bool => (bool) array_filter( $nodes, static fn ( Node $node ): bool => (bool) $node->annotations( 'group' ) );
		$is_mine_first = $mine && $theirs && ( ( $has_import( $mine ) && ! $has_import( $theirs ) ) || ( $has_group( $theirs ) && ! $has_group( $mine ) ) );
		$my_pieces     = array_map( static fn ( Node $node ): Piece => Piece::added( $node, Side::Mine ), $mine );
		$their_pieces  = array_map( static fn ( Node $node ): Piece => Piece::added( $node, Side::Theirs ), $theirs );
		return $is_mine_first ? [ ...$my_pieces, ...$their_pieces ] : [ ...$their_pieces, ...$my_pieces ];
	}

	/**
	 * What both sides add in different places comes once: where it is last, since that is the one that counts.
	 *
	 * @param list<Piece> $pieces
	 * @return list<Piece>
	 */
	private static function without_repeats( array $pieces ): array {
		$waiting = [];
		foreach ( $pieces as $index => $piece ) {
			$side = $piece->added_by();
			$node = $piece->merged;
			// Prose may well be repeated.
			if ( ! $side || ! $node || ( '' === $node->key() && Kind::Statement !== $node->kind ) ) {
				continue;
			}
			$earlier = $waiting[ $side->other()->value ][ $node->gist() ] ?? null;
			if ( null === $earlier ) {
				$waiting[ $side->value ][ $node->gist() ] = $index;
				continue;
			}
			unset( $pieces[ $earlier ], $waiting[ $side->other()->value ][ $node->gist() ] );
			$pieces[ $index ] = new Piece( null, $node, $node, $node );
		}
		return array_values( $pieces );
	}
}
