<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * What depends on how class names are spelled without naming them: [class^="icon-"], and attr(class).
 *
 * The text is searched, not parsed, so it may be a script too. A false find only makes the caller more careful.
 *
 * @internal
 */
final class Class_Conditions {

	private const GAP = '(?:\s|\/\*.*?\*\/)*+';

	/** 1 is the operator and 2 the value. In a script its quotes may be escaped. */
	private const SELECTOR = '/\[' . self::GAP . '(?:\*?\|)?class' . self::GAP . '([~|^$*]?)=' . self::GAP . '(?|\\\\?"((?:[^"\\\\]|\\\\[^"])*+)|\\\\?\'((?:[^\'\\\\]|\\\\[^\'])*+)|((?:[^\s\]\\\\]|\\\\[\da-f]{1,6} ?|\\\\.)++))/is';

	/**
	 * @return array<array-key, true> Keyed by patterns for the names that could help to meet a condition.
	 */
	public static function in( string $text ): array {
		if ( false === preg_match_all( self::SELECTOR, $text, $matches, PREG_SET_ORDER ) || 0 !== preg_match( '/(?<![\w.])attr\(\s*class(?![\w-])/i', $text ) ) {
			return [ '.' => true ];
		}
		$patterns = [];
		foreach ( $matches as $match ) {
			$operator = $match[1];
			$words    = explode( ' ', strtr( Identifier::decode( $match[2] ?? '' ), "\t\n\r\f", '    ' ) );
			foreach ( array_diff( $words, [ '' ] ) as $index => $word ) {
				// The value's first word may be the end of a name, and its last the start of one.
				$start = 0 === $index && ( '*' === $operator || '$' === $operator ) ? '' : '^';
				$end   = count( $words ) - 1 === $index && ( '*' === $operator || '^' === $operator ) ? '' : '$';

				$patterns[ $start . preg_quote( $word, '/' ) . ( '|' === $operator ? '(?:-|$)' : $end ) ] = true;
			}
		}
		return $patterns;
	}

	/**
	 * The names that a condition could match, in any letter case.
	 *
	 * @param array<array-key, true>  $conditions From self::in().
	 * @param array<array-key, mixed> $names      Keyed by name.
	 * @return array<array-key, true>
	 */
	public static function matching( array $conditions, array $names ): array {
		$matches = [];
		foreach ( array_chunk( array_keys( $conditions ), 100 ) as $patterns ) {
			$found    = preg_grep( '/' . implode( '|', $patterns ) . '/i', array_keys( $names ) );
			$matches += array_fill_keys( false === $found ? array_keys( $names ) : $found, true );
		}
		return $matches;
	}
}
