<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css\Merge;

use Kntnt\Global_Styles\Css\Linter;
use Kntnt\Global_Styles\Css\Selectors;
use Kntnt\Global_Styles\Css\Too_Deep;

/**
 * Merges two edits of one stylesheet, by statement and declaration. Bytes that neither side changed stay.
 *
 * Where statements cannot be merged safely, as when one side leaves a brace open before
 * what the other adds, the two whole texts are a single clash.
 *
 * @internal
 */
final class Merge {

	private const BOM = "\u{FEFF}";

	/**
	 * @param string                                                                  $css     With each clash settled as was asked.
	 * @param list<array{where: string, base: string, mine: string, theirs: string}> $clashes In the order of the text.
	 */
	private function __construct( public readonly string $css, public readonly array $clashes = [] ) {}

	/**
	 * @param array<int, Side> $choices For the clashes that an earlier merge of the same texts gave. Mine wins the others.
	 * @throws Too_Deep Past the nesting limit.
	 */
	public static function of( string $base, string $mine, string $theirs, array $choices = [] ): self {
		if ( $mine === $base || $theirs === $base || $mine === $theirs ) {
			return new self( Merger::newer( $base, $mine, $theirs ) );
		}
		try {
			$merge = self::by_statement( $base, $mine, $theirs, $choices );
		} catch ( Too_Many ) {
			$merge = null;
		}
		return $merge ?? self::as_wholes( $mine, $theirs, $choices );
	}

	/**
	 * @param array<int, Side> $choices
	 */
	public static function as_wholes( string $mine, string $theirs, array $choices = [] ): self {
		$clash = array_fill_keys( [ 'where', 'base' ], '' ) + compact( 'mine', 'theirs' );
		return new self( Side::Theirs === ( $choices[0] ?? null ) ? $theirs : $mine, [ $clash ] );
	}

	/**
	 * @param array<int, Side> $choices
	 */
	private static function by_statement( string $base, string $mine, string $theirs, array $choices ): ?self {
		$texts   = [ $base, $mine, $theirs ];
		$marks   = array_map( static fn ( string $css ): string => str_starts_with( $css, self::BOM ) ? self::BOM : '', $texts );
		$blocks  = array_map( static fn ( string $css, string $mark ): Block => Block::of( substr( $css, strlen( $mark ) ) ), $texts, $marks );
		$classes = Selectors::count_classes( $base );
		$merger  = new Merger( array_map( static fn ( string $css ): array => array_diff_key( $classes, Selectors::count_classes( $css ) ), compact( 'mine', 'theirs' ) ) );
		$pieces  = $merger->merge( ...$blocks );
		$merger->topics->judge();

		$clashes = array_values( self::clashes_in( $pieces ) );
		$printer = new Printer( 1 === preg_match( '/\r\n?|\n/', $theirs . $mine, $line_end ) ? $line_end[0] : '' );
		$print   = static function ( array $sides, Side $otherwise ) use ( $clashes, $printer, $pieces, $marks, $blocks ): string {
			foreach ( $clashes as $index => $clash ) {
				$clash->choice = $sides[ $index ] ?? $otherwise;
			}
			return Merger::newer( ...$marks ) . $printer->print( $pieces ) . Merger::newer( ...array_column( $blocks, 'tail' ) );
		};
		// The question must be the same whatever is chosen, so both extremes are judged.
		foreach ( $clashes ? Side::cases() : [ Side::Mine ] as $side ) {
			if ( self::is_worse( $print( [], $side ), $mine, $theirs ) || $printer->has_swallowed ) {
				return null;
			}
		}
		return new self( $print( $choices, Side::Mine ), array_map( static fn ( Clash $clash ): array => $clash->describe(), $clashes ) );
	}

	/**
	 * @param list<Piece> $pieces
	 * @return array<int, Clash>
	 */
	private static function clashes_in( array $pieces ): array {
		$clashes = [];
		foreach ( $pieces as $piece ) {
			if ( $piece->clash ) {
				$clashes[ spl_object_id( $piece->clash ) ] = $piece->clash;
			} elseif ( $piece->children ) {
				$clashes += self::clashes_in( $piece->children );
			}
		}
		return $clashes;
	}

	private static function is_worse( string $merged, string $mine, string $theirs ): bool {
		$faults = static fn ( string $css ): int => iterator_count( Linter::structure( $css ) );
		$count  = $faults( $merged );
		return $count && $count > max( $faults( $mine ), $faults( $theirs ) );
	}
}
