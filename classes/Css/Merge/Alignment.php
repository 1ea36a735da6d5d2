<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css\Merge;

/**
 * Tells which statement of an edited list is which of the original.
 *
 * Statements that say the same are paired first, then those with the same selector or property, then
 * rules with the same body, and last those that are much alike. Each pass pairs only what is unique
 * between the pairs so far, as a patience diff does, so the time grows in step with the lists.
 *
 * @internal
 */
final class Alignment {

	private const PASSES = [ 'gist', 'key', 'body' ];

	/** Likeness is judged for every pair, so only in gaps with up to this many. */
	private const MOST_PAIRS = 2500;

	/** @var array<int, int> */
	private array $pairs = [];

	/**
	 * @param list<Node> $before
	 * @param list<Node> $after
	 */
	private function __construct( private readonly array $before, private readonly array $after, private readonly bool $is_exact ) {}

	/**
	 * @param list<Node> $before
	 * @param list<Node> $after
	 * @param bool       $is_exact Whether to pair only what says the same.
	 * @return array<int, int> Index before => index after. Both rise.
	 */
	public static function of( array $before, array $after, bool $is_exact = false ): array {
		$alignment = new self( $before, $after, $is_exact );
		$alignment->pair( 0, count( $before ), 0, count( $after ), 0 );
		ksort( $alignment->pairs );
		return $alignment->pairs;
	}

	/**
	 * Pairs within two ranges, each given by its first index and the one after its last.
	 */
	private function pair( int $from, int $to, int $start, int $end, int $pass ): void {
		while ( ! $pass && $from < $to && $start < $end && $this->are_same( $from, $start ) ) {
			$this->pairs[ $from++ ] = $start++;
		}
		while ( ! $pass && $from < $to && $start < $end && $this->are_same( $to - 1, $end - 1 ) ) {
			$this->pairs[ --$to ] = --$end;
		}
		if ( $from === $to || $start === $end || ( $pass && $this->is_exact ) ) {
			return;
		}
		$anchors = isset( self::PASSES[ $pass ] ) ? $this->unique_pairs( $from, $to, $start, $end, self::PASSES[ $pass ] ) : $this->most_alike( $from, $to, $start, $end );
		if ( ! $anchors ) {
			if ( isset( self::PASSES[ $pass ] ) ) {
				$this->pair( $from, $to, $start, $end, $pass + 1 );
			}
			return;
		}
		foreach ( $anchors as $old => $new ) {
			$this->pairs[ $old ] = $new;
			$this->pair( $from, $old, $start, $new, 0 );
			[ $from, $start ] = [ $old + 1, $new + 1 ];
		}
		$this->pair( $from, $to, $start, $end, 0 );
	}

	private function are_same( int $old, int $new ): bool {
		return $this->before[ $old ]->text() === $this->after[ $new ]->text() || $this->before[ $old ]->gist() === $this->after[ $new ]->gist();
	}

	/**
	 * @return array<int, int>
	 */
	private function unique_pairs( int $from, int $to, int $start, int $end, string $by ): array {
		$news  = self::unique( $this->after, $start, $end, $by );
		$pairs = [];
		foreach ( array_intersect_key( self::unique( $this->before, $from, $to, $by ), $news ) as $mark => $old ) {
			$pairs[ $old ] = $news[ $mark ];
		}
		return self::longest_rising( $pairs );
	}

	/**
	 * @param list<Node> $nodes
	 * @return array<array-key, int> Each mark that one node alone has => its index.
	 */
	private static function unique( array $nodes, int $from, int $to, string $by ): array {
		$indexes = [];
		for ( $index = $from; $index < $to; $index++ ) {
			$node = $nodes[ $index ];
			$mark = match ( $by ) {
				'gist' => $node->gist(),
				'key' => $node->key(),
				default => Kind::Rule === $node->kind ? rtrim( Node::squeeze( $node->body ), ';' ) : '',
			};
			if ( '' !== $mark ) {
				$indexes[ $node->kind->name . $mark ] = isset( $indexes[ $node->kind->name . $mark ] ) ? -1 : $index;
			}
		}
		return array_filter( $indexes, static fn ( int $index ): bool => $index >= 0 );
	}

	/**
	 * @param array<int, int> $pairs With rising keys.
	 * @return array<int, int> As many of them as can be had with rising values.
	 */
	private static function longest_rising( array $pairs ): array {
		$ends     = [];
		$previous = [];
		foreach ( $pairs as $old => $new ) {
			[ $low, $high ] = [ 0, count( $ends ) ];
			while ( $low < $high ) {
				$middle         = ( $low + $high ) >> 1;
				[ $low, $high ] = $pairs[ $ends[ $middle ] ] < $new ? [ $middle + 1, $high ] : [ $low, $middle ];
			}
			$previous[ $old ] = $ends[ $low - 1 ] ?? null;
			$ends[ $low ]     = $old;
		}
		$rising = [];
		for ( $old = $ends[ count( $ends ) - 1 ] ?? null; null !== $old; $old = $previous[ $old ] ) {
			$rising[ $old ] = $pairs[ $old ];
		}
		return array_reverse( $rising, true );
	}

	/**
	 * @return array<int, int> The one pair that is most alike, if any can be the same statement.
	 */
	private function most_alike( int $from, int $to, int $start, int $end ): array {
		if ( ( $to - $from ) * ( $end - $start ) > self::MOST_PAIRS ) {
			return [];
		}
		$parts = array_map( self::parts( ... ), array_slice( $this->after, $start, $end - $start, true ) );
		$best  = [];
		$most  = -1;
		for ( $old = $from; $old < $to; $old++ ) {
			$own = self::parts( $this->before[ $old ] );
			foreach ( $parts as $new => $others ) {
				$likeness = 2 * count( array_intersect_key( $own, $others ) ) / max( 1, count( $own ) + count( $others ) );
				if ( $likeness > $most && self::may_become( $this->before[ $old ], $this->after[ $new ], $likeness ) ) {
					[ $best, $most ] = [ [ $old => $new ], $likeness ];
				}
			}
		}
		return $best;
	}

	private static function may_become( Node $old, Node $new, float $likeness ): bool {
		if ( $old->kind !== $new->kind ) {
			return false;
		}
		return match ( $old->kind ) {
			Kind::Rule => $old->prelude() === $new->prelude() || $likeness >= 0.5,
			Kind::Comment => true,
			default => $old->key() === $new->key(),
		};
	}

	/**
	 * @return array<array-key, mixed> Keyed by a rule's declarations, or by the words of anything else.
	 */
	private static function parts( Node $node ): array {
		$parts = Kind::Rule === $node->kind ? preg_split( '/[;{}]/', Node::squeeze( $node->body ) ) : preg_split( '/[\s*\/:]+/', $node->text() );
		return array_flip( array_filter( $parts ?: [] ) );
	}
}
