<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css\Merge;

use Kntnt\Global_Styles\Css\Selectors;

/**
 * Decides, for each statement, what the merged text has there. It goes into a rule only if a side has changed that.
 *
 * @internal
 */
final class Merger {

	/** Bounds the memory of a merge. */
	private const MOST_PIECES = 60000;

	public readonly Topics $topics;

	private int $pieces = 0;

	/**
	 * @param array<string, array<array-key, mixed>> $removed By side: keyed by the classes whose last rule it took away.
	 */
	public function __construct( private readonly array $removed ) {
		$this->topics = new Topics();
	}

	/**
	 * @param list<string> $path
	 * @return list<Piece>
	 * @throws Too_Many Past the limit.
	 */
	public function merge( Block $base, Block $mine, Block $theirs, array $path = [] ): array {
		$pieces        = Interleaving::of( $base, $mine, $theirs );
		$this->pieces += count( $pieces );
		$block         = $this->pieces;
		if ( $this->pieces > self::MOST_PIECES ) {
			throw new Too_Many();
		}
		foreach ( $pieces as $piece ) {
			$is_opened = $piece->base ? $this->settle( $piece, $path, $block ) : $this->admit( $piece, $path, $block );
			if ( $is_opened ) {
				$this->open( $piece, $base->inside( $piece->base ), $mine->inside( $piece->mine ), $theirs->inside( $piece->theirs ), $path );
			}
		}
		self::follow_moves( $pieces, $path );
		return $pieces;
	}

	/**
	 * The text of the side that has changed it. If both have, that is mine.
	 */
	public static function newer( string $base, string $mine, string $theirs ): string {
		return $mine === $base ? $theirs : $mine;
	}

	/**
	 * Takes in a new statement, and tells whether to go into it.
	 *
	 * @param list<string> $path
	 */
	private function admit( Piece $piece, array $path, int $block ): bool {
		$side = $piece->added_by();
		$node = $piece->merged;
		if ( ! $side || ! $node ) {
			return false;
		}
		if ( Kind::Rule !== $node->kind || $node->is_replaced_whole() ) {
			$this->topics->note( $piece, $side, $path, $block );
			return false;
		}
		$gone = $this->removed[ $side->other()->value ];
		foreach ( $gone ? Selectors::classes( $node->prelude() ) : [] as [ 'name' => $name ] ) {
			if ( isset( $gone[ $name ] ) ) {
				Topics::bind( [ $piece ], $path );
				return false;
			}
		}
		return true;
	}

	/**
	 * Settles a statement of the base, and tells whether to go into it.
	 *
	 * @param list<string> $path
	 */
	private function settle( Piece $piece, array $path, int $block ): bool {
		[ $base, $mine, $theirs ] = [ $piece->base, $piece->mine, $piece->theirs ];

		$changers = array_values( array_filter( Side::cases(), static fn ( Side $side ): bool => ! self::say_same( $base, $piece->of( $side ) ) ) );
		$is_split = 2 === count( $changers ) && ! self::say_same( $mine, $theirs );
		$is_rule  = Kind::Rule === $base?->kind;
		if ( 1 === count( $changers ) && ! $is_rule ) {
			$this->topics->note( $piece, $changers[0], $path, $block );
		}
		if ( ! $base || ! $mine || ! $theirs ) {
			if ( $is_split ) {
				Topics::bind( [ $piece ], $path );
			}
			return false;
		}

		$piece->merged = new Node(
			$base->kind,
			// If both have changed the space before it, what is published stays.
			self::newer( $base->lead, $theirs->lead, $mine->lead ),
			self::edited( $base->head, $mine->head, $theirs->head ),
			self::edited( $base->body, $mine->body, $theirs->body ),
			self::newer( $base->end, $mine->end, $theirs->end ),
			$mine->is_cut_short === $base->is_cut_short ? $theirs->is_cut_short : $mine->is_cut_short,
		);
		if ( $is_split && ! self::can_combine( $base, $mine, $theirs ) ) {
			Topics::bind( [ $piece ], $path );
			return false;
		}
		return $is_split || ( $is_rule && 1 === count( $changers ) );
	}

	/**
	 * @param list<string> $path
	 */
	private function open( Piece $piece, Block $base, Block $mine, Block $theirs, array $path ): void {
		$node = $piece->merged;
		if ( $node ) {
			$piece->children = $this->merge( $base, $mine, $theirs, Kind::Rule === $node->kind ? [ ...$path, $node->key() ] : $path );
			$piece->merged   = new Node( $node->kind, $node->lead, $node->head, self::newer( $base->tail, $mine->tail, $theirs->tail ), $node->end, $node->is_cut_short );
		}
	}

	/**
	 * A statement that is moved reads as one that is deleted and one that is added. If the
	 * other side has edited or deleted it, the addition belongs to a clash about it.
	 *
	 * @param list<Piece>  $pieces
	 * @param list<string> $path
	 */
	private static function follow_moves( array $pieces, array $path ): void {
		$added = [];
		foreach ( $pieces as $piece ) {
			$side = $piece->added_by();
			if ( $side && $piece->merged ) {
				$added[ $piece->merged->key() ][ $side->value ][] = $piece;
			}
		}
		unset( $added[''] );
		foreach ( $added ? $pieces : [] as $piece ) {
			$is_contested = $piece->base && ! $piece->merged && ( $piece->clash || $piece->mine === $piece->theirs );
			$successors   = $is_contested ? $added[ $piece->base->key() ] ?? [] : [];
			if ( $successors ) {
				Topics::bind( [ $piece, ...( $piece->mine ? [] : $successors['mine'] ?? [] ), ...( $piece->theirs ? [] : $successors['theirs'] ?? [] ) ], $path );
			}
		}
	}

	private static function say_same( ?Node $one, ?Node $other ): bool {
		return $one?->text() === $other?->text() || $one?->gist() === $other?->gist();
	}

	/**
	 * As newer(), but a change of meaning goes before one of layout.
	 */
	private static function edited( string $base, string $mine, string $theirs ): string {
		$is_layout = $mine !== $base && $theirs !== $base && Node::squeeze( $mine ) === Node::squeeze( $base );
		return $is_layout ? $theirs : self::newer( $base, $mine, $theirs );
	}

	/**
	 * Whether two different changes of a statement may still be changes of different things in it.
	 */
	private static function can_combine( Node $base, Node $mine, Node $theirs ): bool {
		if ( Kind::Rule !== $base->kind ) {
			return '/*' === $base->head && '/*' === $mine->head && '/*' === $theirs->head;
		}
		$preludes = array_unique( [ $base->prelude(), $mine->prelude(), $theirs->prelude() ] );
		return count( $preludes ) < 3 && self::is_surely_same_rule( $base, $mine ) && self::is_surely_same_rule( $base, $theirs );
	}

	/**
	 * A rule whose selector and declarations are both new was paired on a guess.
	 */
	private static function is_surely_same_rule( Node $base, Node $edited ): bool {
		$words = static fn ( Node $rule ): array => preg_split( '/[^\w\x80-\xFF-]+/', $rule->prelude(), -1, PREG_SPLIT_NO_EMPTY ) ?: [];
		return $base->prelude() === $edited->prelude() || Node::squeeze( $base->body ) === Node::squeeze( $edited->body ) || array_intersect( $words( $base ), $words( $edited ) );
	}
}
