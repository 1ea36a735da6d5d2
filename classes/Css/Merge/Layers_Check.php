<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css\Merge;

use Kntnt\Global_Styles\Css\Part;
use Kntnt\Global_Styles\Css\Reader;

/**
 * Checks that layers keep the order that a side gave them. The first mention of each decides it.
 *
 * @internal
 */
final class Layers_Check {

	/** Each pair is compared, so more layers than this are a clash unseen. */
	private const MOST_LAYERS = 500;

	/** @var list<Change> */
	private readonly array $changes;

	/**
	 * @param list<Change> $changes
	 */
	public function __construct( private readonly Texts $texts, array $changes ) {
		$mentions = static fn ( Change $change ): bool => 1 === preg_match( '/@layer\b|\blayer\(/i', implode( $change->piece->scope->path() ) . $change->text() );
		$own      = array_values( array_filter( $changes, $mentions ) );
		$sides    = array_unique( array_map( static fn ( Change $change ): string => $change->side->value, $own ) );

		$this->changes = 2 === count( $sides ) ? $own : [];
	}

	/**
	 * @return iterable<list<Change>> For each loss, the changes that must be one clash.
	 */
	public function losses_in( string $merged ): iterable {
		if ( ! $this->changes ) {
			return [];
		}
		$orders = [ ...$this->texts->map( self::ranks_in( ... ) ), self::ranks_in( $merged ) ];
		if ( count( $orders[3] ) > self::MOST_LAYERS ) {
			return [ $this->changes ];
		}
		$names = array_keys( $orders[3] );
		foreach ( $names as $rank => $later ) {
			foreach ( array_slice( $names, 0, $rank ) as $earlier ) {
				[ $base, $mine, $theirs ] = array_map( static fn ( array $ranks ): ?bool => isset( $ranks[ $earlier ], $ranks[ $later ] ) ? $ranks[ $earlier ] < $ranks[ $later ] : null, $orders );
				if ( ( false === $mine && $mine !== $base ) || ( false === $theirs && $theirs !== $base ) || ( false === $mine && false === $theirs ) ) {
					return [ $this->changes_naming( $earlier, $later ) ];
				}
				// One side has turned two layers round. What the other has added to them counted on the old order.
				if ( false === $base && $mine !== $theirs && $this->additions_to( $mine ? Side::Theirs : Side::Mine, $earlier, $later ) ) {
					return [ $this->changes_naming( $earlier, $later ) ];
				}
			}
		}
		return [];
	}

	/**
	 * @return list<Change>
	 */
	private function changes_naming( int|string ...$layers ): array {
		// A declaration in a layer that was there has no say in the order.
		$names = static fn ( Change $change ): array => self::ranks_in( $change->piece->base ? $change->text() : implode( '{', [ ...$change->piece->scope->path(), $change->text() ] ) );
		return array_values( array_filter( $this->changes, static fn ( Change $change ): bool => (bool) array_intersect_key( $names( $change ), array_flip( $layers ) ) ) );
	}

	/**
	 * @return list<Change>
	 */
	private function additions_to( Side $side, int|string ...$layers ): array {
		return array_values( array_filter( $this->changes_naming( ...$layers ), static fn ( Change $change ): bool => $change->side === $side && ! $change->piece->base ) );
	}

	/**
	 * @return array<array-key, int> Name => its place in the order.
	 */
	private static function ranks_in( string $css ): array {
		$ranks  = [];
		$reader = new Reader( $css );
		for ( $part = $reader->next(); Part::End !== $part; $part = $reader->next() ) {
			$is_rule = Part::Open === $part || Part::Statement === $part;
			if ( $is_rule && 1 === preg_match( '/^(?|@layer\s++(.+)|@import\b.*?\blayer\(([^)]+))/is', $reader->text, $found ) ) {
				foreach ( explode( ',', $found[1] ) as $name ) {
					$ranks[ trim( $name ) ] ??= count( $ranks );
				}
			}
		}
		return $ranks;
	}
}
