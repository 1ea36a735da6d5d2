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

	/** @var list<Change> */
	public array $changes = [];

	/**
	 * @param array<string, array<array-key, mixed>> $removed By side: keyed by the classes whose last rule it took away.
	 */
	public function __construct( private readonly array $removed ) {}

	/**
	 * @return list<Piece>
	 * @throws Too_Many Past the limit.
	 */
	public function merge( Block $base, Block $mine, Block $theirs, Scope $scope = new Scope() ): array {
		$pieces = Interleaving::of( $base, $mine, $theirs );
		$pieces = Order::settle( $scope->path() ? $pieces : Interleaving::with_imports_first( $pieces ), $scope );
		foreach ( $pieces as $piece ) {
			$piece->scope = $scope;
			$is_opened    = $piece->base ? $this->settle( $piece ) : $this->admit( $piece );
			if ( $is_opened ) {
				$known = [];
				$this->open( $piece, $base->inside( $piece->base, $known ), $mine->inside( $piece->mine, $known ), $theirs->inside( $piece->theirs, $known ), $scope );
			}
		}
		self::follow_moves( $pieces );
		return $pieces;
	}

	/**
	 * Takes in a new statement, and tells whether to go into it.
	 */
	private function admit( Piece $piece ): bool {
		$side = $piece->added_by();
		$node = $piece->merged;
		if ( ! $side || ! $node ) {
			return false;
		}
		$gone = Kind::Rule === $node->kind ? $this->removed[ $side->other()->value ] : [];
		foreach ( $gone ? Selectors::classes( $node->prelude() ) : [] as [ 'name' => $name ] ) {
			if ( isset( $gone[ $name ] ) ) {
				Clash::bind( [ $piece ] );
			}
		}
		if ( Kind::Rule === $node->kind && ! $piece->clash && ! Node::starts_whole( $node->head ) && '' !== trim( $node->body ) ) {
			return true;
		}
		$this->note( $piece, [ $side ] );
		return false;
	}

	/**
	 * @param list<Side> $sides
	 */
	private function note( Piece $piece, array $sides ): void {
		foreach ( $sides as $side ) {
			$this->changes[] = new Change( $piece, $side );
		}
	}

	/**
	 * Settles a statement of the base, and tells whether to go into it.
	 */
	private function settle( Piece $piece ): bool {
		[ $base, $mine, $theirs ] = [ $piece->base, $piece->mine, $piece->theirs ];

		$changers = array_values( array_filter( Side::cases(), static fn ( Side $side ): bool => ! self::say_same( $base, $piece->of( $side ) ) ) );
		$is_split = 2 === count( $changers ) && ! self::say_same( $mine, $theirs );
		if ( ! $base || ! $mine || ! $theirs ) {
			if ( $is_split ) {
				Clash::bind( [ $piece ] );
			}
			$this->note( $piece, $changers );
			return false;
		}

		$piece->merged = self::combined( $base, $mine, $theirs );
		if ( $is_split && ! self::can_combine( $base, $mine, $theirs ) ) {
			Clash::bind( [ $piece ] );
		}
		// In a rule that is for the same elements as before, only what is inside has changed.
		$is_holder = Kind::Rule === $base->kind && $changers && ! Node::starts_whole( $base->head ) && $base->key() === $mine->key() && $base->key() === $theirs->key();
		$is_opened = ! $piece->clash && ( $is_split || ( $is_holder && 1 === count( $changers ) ) );
		if ( ! $is_opened || ( Kind::Rule === $base->kind && ! $is_holder ) ) {
			$this->note( $piece, $changers );
		}
		return $is_opened;
	}

	private static function combined( Node $base, Node $mine, Node $theirs ): Node {
		if ( $mine === $base || $theirs === $base ) {
			return Texts::newer( $base, $mine, $theirs );
		}
		return new Node(
			$base->kind,
			// If both have changed the space before it, what is published stays.
			Texts::newer( $base->lead, $theirs->lead, $mine->lead ),
			self::edited( $base->head, $mine->head, $theirs->head ),
			self::edited( $base->body, $mine->body, $theirs->body ),
			Texts::newer( $base->end, $mine->end, $theirs->end ),
			Texts::newer( $base->is_cut_short, $mine->is_cut_short, $theirs->is_cut_short ),
		);
	}

	private function open( Piece $piece, Block $base, Block $mine, Block $theirs, Scope $scope ): void {
		$node = $piece->merged;
		if ( $node ) {
			$piece->children = $this->merge( $base, $mine, $theirs, Kind::Rule === $node->kind ? $scope->inside( $node->key() ) : $scope );
			$piece->merged   = new Node( $node->kind, $node->lead, $node->head, Texts::newer( $base->tail, $mine->tail, $theirs->tail ), $node->end, $node->is_cut_short );
		}
	}

	/**
	 * A statement that is moved reads as one that is deleted and one that is added. If the
	 * other side has edited or deleted it, the addition belongs to a clash about it.
	 *
	 * @param list<Piece>  $pieces
	 */
	private static function follow_moves( array $pieces ): void {
		$added = [];
		foreach ( $pieces as $piece ) {
			$side = $piece->added_by();
			if ( $side && $piece->merged ) {
				$added[ $piece->merged->key() ][ $side->value ][] = $piece;
			}
		}
		unset( $added[''] );
		$contested = [];
		foreach ( $added ? $pieces : [] as $piece ) {
			$is_gone = $piece->base && ! $piece->merged && ( $piece->clash || $piece->mine === $piece->theirs );
			$key     = $is_gone ? $piece->base->key() : '';
			if ( isset( $added[ $key ] ) ) {
				$contested[ $key ]['gone'][] = $piece;
				foreach ( Side::cases() as $side ) {
					$contested[ $key ] += $piece->of( $side ) ? [] : [ $side->value => $added[ $key ][ $side->value ] ?? [] ];
				}
			}
		}
		foreach ( $contested as $lists ) {
			Clash::bind( array_merge( ...array_values( $lists ) ) );
		}
	}

	private static function say_same( ?Node $one, ?Node $other ): bool {
		return $one?->text() === $other?->text() || $one?->gist() === $other?->gist();
	}

	/**
	 * As Texts::newer(), but a change of meaning goes before one of layout.
	 */
	private static function edited( string $base, string $mine, string $theirs ): string {
		$is_layout = $mine !== $base && $theirs !== $base && Node::squeeze( $mine ) === Node::squeeze( $base );
		return $is_layout ? $theirs : Texts::newer( $base, $mine, $theirs );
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
	 * A rule whose selector is all new was paired on a guess, even if its body is the same.
	 */
	private static function is_surely_same_rule( Node $base, Node $edited ): bool {
		$words = static fn ( Node $rule ): array => preg_split( '/[^\w\x80-\xFF-]+/', $rule->prelude(), -1, PREG_SPLIT_NO_EMPTY ) ?: [];
		return $base->prelude() === $edited->prelude() || array_intersect( $words( $base ), $words( $edited ) );
	}
}
