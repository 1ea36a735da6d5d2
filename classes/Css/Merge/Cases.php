<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css\Merge;

/**
 * Lists the ways in which some conditions can hold together.
 *
 * Plain limits on the window's width are tried on both sides of each limit. Any other conditions
 * are tried as they stand together in a rule, and then all at once.
 *
 * @internal
 */
final class Cases {

	private const MOST_CONDITIONS = 32;

	private const LIMIT = '\((?:(min|max)-width:|width([<>]=?))([\d.]++)(px|r?em)\)';

	/**
	 * @param list<Value> $values
	 * @return list<array<string, true>>|null The conditions that hold in each case, or null if they are too many.
	 */
	public static function of( array $values ): ?array {
		$all = array_merge( ...array_column( $values, 'conditions' ) );
		if ( count( $all ) > self::MOST_CONDITIONS ) {
			return null;
		}
		$ranges = array_filter( array_map( self::range_of( ... ), array_combine( array_keys( $all ), array_keys( $all ) ) ) );
		$others = [];
		foreach ( [ [], ...array_column( $values, 'conditions' ), $all ] as $conditions ) {
			$own = array_diff_key( $conditions, $ranges );

			$others[ implode( array_keys( $own ) ) ] = $own;
		}
		$cases = [];
		foreach ( array_unique( [ 0.0, ...array_merge( ...array_values( $ranges ) ) ] ) as $limit ) {
			foreach ( [ $limit - 1, $limit, $limit + 1 ] as $width ) {
				$holding = array_map( static fn (): bool => true, array_filter( $ranges, static fn ( array $range ): bool => $range[0] <= $width && $width <= $range[1] ) );
				foreach ( $width < 0 || $width > PHP_INT_MAX >> 1 ? [] : $others as $name => $own ) {
					$cases[ implode( array_keys( $holding ) ) . $name ] = $holding + $own;
				}
			}
		}
		return array_values( $cases );
	}

	/**
	 * @param string $condition In lower case, and without spaces.
	 * @return array{float, float}|null The least and the greatest width, if it asks about nothing else.
	 */
	private static function range_of( string $condition ): ?array {
		if ( 1 !== preg_match( '/^@media(?:(?:only)?screenand)?(?:' . self::LIMIT . '(?:and|$))++$/D', $condition ) ) {
			return null;
		}
		preg_match_all( '/' . self::LIMIT . '/', $condition, $limits, PREG_SET_ORDER );
		[ $least, $greatest ] = [ 0.0, (float) PHP_INT_MAX ];
		foreach ( $limits as [ , $prefix, $sign, $number, $unit ] ) {
			$pixels = (float) $number * ( 'px' === $unit ? 1 : 16 );
			match ( $prefix . $sign ) {
				'min', '>=' => $least = $pixels,
				'>' => $least         = $pixels + 1,
				'<' => $greatest      = $pixels - 1,
				default => $greatest  = $pixels,
			};
		}
		return [ $least, $greatest ];
	}
}
