<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Shorten;

/**
 * Writes a set of class names as a short regular expression that PHP and JavaScript read alike.
 *
 * @internal
 */
final class Name_Pattern {

	/**
	 * Matches the names and no other. Those of a framework share parts, so they become a tree: col-(md|lg)-(1|2).
	 *
	 * @param array<array-key> $names
	 */
	public static function exact( array $names ): string {
		$names = array_map( strval( ... ), $names );
		sort( $names, SORT_NATURAL );
		return $names ? '^' . self::tree( $names ) . '$' : '^$';
	}

	/**
	 * Matches every name that starts with the same two letters as one of them.
	 *
	 * @param array<array-key> $names
	 */
	public static function coarse( array $names ): string {
		$seconds = [];
		foreach ( $names as $name ) {
			if ( 1 === preg_match( '/^([a-z])([\w-])/i', (string) $name, $letters ) ) {
				$seconds[ $letters[1] ][ $letters[2] ] = $letters[2];
			} else {
				$seconds['odd'] = [];
			}
		}
		ksort( $seconds );
		$choices = [];
		foreach ( $seconds as $first => $letters ) {
			// Sorted, a - is first, where it means itself.
			sort( $letters, SORT_STRING );
			$choices[] = 'odd' === $first ? '(?![a-zA-Z][\w-])' : $first . ( isset( $letters[1] ) ? '[' . implode( '', $letters ) . ']' : $letters[0] );
		}
		return '^(' . implode( '|', $choices ) . ')';
	}

	/**
	 * @param list<string> $names
	 */
	private static function tree( array $names ): string {
		$tails = [];
		foreach ( $names as $name ) {
			$length = '' === $name ? 0 : 1 + strcspn( $name, '-_', 1 );

			$tails[ substr( $name, 0, $length ) ][] = substr( $name, $length );
		}
		$heads = [];
		foreach ( $tails as $head => $rest ) {
			$heads[ [ '' ] === $rest ? '' : self::tree( $rest ) ][] = addcslashes( (string) $head, '\\^$.*+?()[]{}|/' );
		}
		$choices = [];
		foreach ( $heads as $tail => $same ) {
			array_push( $choices, ...( '' === $tail ? $same : [ self::group( $same ) . $tail ] ) );
		}
		return self::group( $choices );
	}

	/**
	 * @param list<string> $choices
	 */
	private static function group( array $choices ): string {
		return isset( $choices[1] ) ? '(' . implode( '|', $choices ) . ')' : implode( '', $choices );
	}
}
