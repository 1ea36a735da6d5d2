<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css\Merge;

use Kntnt\Global_Styles\Css\Linter;
use Kntnt\Global_Styles\Css\Selectors;
use Kntnt\Global_Styles\Css\Too_Deep;

/**
 * Merges two edits of one stylesheet, by statement and declaration. Bytes that neither side changed stay.
 *
 * The result is read back by four checks, and the changes behind a loss become a clash. Where statements cannot be
 * merged safely, as when one side leaves a brace open before what the other adds, the two whole texts are one clash.
 *
 * @phpstan-type Described array{where: string, base: string, mine: string, theirs: string, whole?: string}
 * @internal
 */
final class Merge {

	private const BOM = "\u{FEFF}";

	/** A new clash takes changes back, which may lose more. */
	private const MOST_READINGS = 6;

	/**
	 * @param string          $css     With each clash settled as was asked.
	 * @param list<Described> $clashes In the order of the text.
	 */
	private function __construct( public readonly string $css, public readonly array $clashes = [] ) {}

	/**
	 * @param array<int, Side> $choices For the clashes that an earlier merge of the same texts gave. Mine wins the others.
	 * @throws Too_Deep Past the nesting limit.
	 */
	public static function of( string $base, string $mine, string $theirs, array $choices = [] ): self {
		if ( $mine === $base || $theirs === $base || $mine === $theirs ) {
			return new self( Texts::newer( $base, $mine, $theirs ) );
		}
		try {
			return self::by_statement( $base, $mine, $theirs, $choices ) ?? self::as_wholes( $mine, $theirs, 'unsafe', $choices );
		} catch ( Too_Many ) {
			return self::as_wholes( $mine, $theirs, 'size', $choices );
		}
	}

	/**
	 * @param string           $whole   Why: `size`, `unsafe` or `no_base`.
	 * @param array<int, Side> $choices
	 */
	public static function as_wholes( string $mine, string $theirs, string $whole, array $choices = [] ): self {
		$clash = array_fill_keys( [ 'where', 'base' ], '' ) + compact( 'mine', 'theirs', 'whole' );
		return new self( Side::Theirs === ( $choices[0] ?? null ) ? $theirs : $mine, [ $clash ] );
	}

	/**
	 * @param array<int, Side> $choices
	 */
	private static function by_statement( string $base, string $mine, string $theirs, array $choices ): ?self {
		$texts   = new Texts( $base, $mine, $theirs );
		$budget  = new Budget();
		$blocks  = self::blocks_of( $texts, $budget );
		$classes = Selectors::count_classes( $base );
		$merger  = new Merger( array_map( static fn ( string $css ): array => array_diff_key( $classes, Selectors::count_classes( $css ) ), compact( 'mine', 'theirs' ) ) );
		$pieces  = $merger->merge( ...$blocks );
		$hints   = new Hints_Check( $texts, $merger->changes );
		$checks  = [ new Winners_Check( $texts, $merger->changes, $budget ), new Names_Check( $texts, $merger->changes ), new Layers_Check( $texts, $merger->changes ), $hints ];

		$printer = new Printer( 1 === preg_match( '/\r\n?|\n/', $theirs . $mine, $line_end ) ? $line_end[0] : '' );
		$mark    = Texts::newer( ...$texts->map( self::mark_of( ... ) ) );
		$tail    = Texts::newer( ...array_column( $blocks, 'tail' ) );
		$print   = static function ( array $sides, Side $otherwise ) use ( $printer, $pieces, $hints, $mark, $tail ): string {
			foreach ( self::clashes_in( $pieces ) as $index => [ $first ] ) {
				$first->clash?->choose( $sides[ $index ] ?? $otherwise );
			}
			return $hints->regroup( $mark . $printer->print( $pieces ) . $tail, $printer->line_end );
		};
		// The question must be the same whatever is chosen, so both extremes are read, until neither gives a new clash.
		$waiting = self::clashes_in( $pieces ) ? Side::cases() : [ Side::Mine ];
		for ( $readings = 0; $waiting; $readings++ ) {
			$merged  = $print( [], array_shift( $waiting ) );
			$is_safe = $readings <= self::MOST_READINGS && ! $printer->has_swallowed && ! self::is_worse( $merged, $mine, $theirs );
			$has_new = $is_safe ? self::bind_losses( $merged, $checks ) : null;
			if ( null === $has_new ) {
				return null;
			}
			$waiting = $has_new ? Side::cases() : $waiting;
		}
		return new self( $print( $choices, Side::Mine ), array_map( Clash::describe( ... ), self::clashes_in( $pieces ) ) );
	}

	/**
	 * @return list<Block>
	 */
	private static function blocks_of( Texts $texts, Budget $budget ): array {
		$known = [];
		return $texts->map(
			static function ( string $css ) use ( $budget, &$known ): Block {
				return Block::of( substr( $css, strlen( self::mark_of( $css ) ) ), $budget, '', $known );
			}
		);
	}

	private static function mark_of( string $css ): string {
		return str_starts_with( $css, self::BOM ) ? self::BOM : '';
	}

	/**
	 * @param list<Winners_Check|Names_Check|Layers_Check|Hints_Check> $checks
	 * @return bool|null Whether more is in a clash now, or null if no change explains a loss.
	 */
	private static function bind_losses( string $merged, array $checks ): ?bool {
		$has_new = false;
		foreach ( $checks as $check ) {
			foreach ( $check->losses_in( $merged ) as $changes ) {
				if ( ! $changes ) {
					return null;
				}
				$has_new = Clash::bind( array_column( $changes, 'piece' ) ) || $has_new;
			}
		}
		return $has_new;
	}

	/**
	 * @param list<Piece> $pieces
	 * @return list<non-empty-list<Piece>> The pieces of each clash, in the order of the text.
	 */
	private static function clashes_in( array $pieces ): array {
		$clashes = [];
		for ( $waiting = array_reverse( $pieces ); $waiting; ) {
			$piece = array_pop( $waiting );
			if ( $piece->clash ) {
				$clashes[ spl_object_id( $piece->clash ) ][] = $piece;
			} else {
				array_push( $waiting, ...array_reverse( $piece->children ?? [] ) );
			}
		}
		return array_values( $clashes );
	}

	private static function is_worse( string $merged, string $mine, string $theirs ): bool {
		$faults = static fn ( string $css ): int => iterator_count( Linter::structure( $css ) );
		$count  = $faults( $merged );
		return $count && $count > max( $faults( $mine ), $faults( $theirs ) );
	}
}
