<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * The attribute selectors on `class` in some CSS, such as [class^="icon-"].
 *
 * They depend on how names are spelled without naming them. The text is searched, not
 * parsed, so it may be a script too; a false find only makes the caller more careful.
 *
 * @phpstan-type Condition array{string, string}
 * @internal
 */
final class Class_Conditions {

	private const GAP = '(?:\s|\/\*.*?\*\/)*+';

	private const SELECTOR = '/\[' . self::GAP . '(?:\*?\|)?class' . self::GAP . '([~|^$*]?)=' . self::GAP . '(?|\\\\?"((?:[^"\\\\]|\\\\[^"])*+)|\\\\?\'((?:[^\'\\\\]|\\\\[^\'])*+)|((?:[^\s\]\\\\]|\\\\[\da-f]{1,6} ?|\\\\.)++))/is';

	/**
	 * @return list<Condition> Each operator without its = sign, and its value in lower case.
	 */
	public static function in( string $text ): array {
		if ( false === preg_match_all( self::SELECTOR, $text, $matches, PREG_SET_ORDER ) ) {
			// What could not be read may match anything.
			return [ [ '?', '' ] ];
		}
		$conditions = [];
		foreach ( $matches as $match ) {
			$value                            = strtolower( Identifier::decode( $match[2] ?? '' ) );
			$conditions[ "$match[1]=$value" ] = [ $match[1], $value ];
		}
		return array_values( $conditions );
	}

	/**
	 * Whether a class of this name could help to meet one of the conditions, in any letter case.
	 *
	 * @param list<Condition> $conditions
	 */
	public static function could_match( array $conditions, string $name ): bool {
		$name = strtolower( $name );
		foreach ( $conditions as [ $operator, $value ] ) {
			$words = explode( ' ', strtr( $value, "\t\n\r\f", '    ' ) );
			$last  = count( $words ) - 1;
			foreach ( $words as $index => $word ) {
				// The value's first word may be the end of a name, and its last the start of one.
				$open_start = 0 === $index && ( '*' === $operator || '$' === $operator );
				$open_end   = $index === $last && ( '*' === $operator || '^' === $operator );
				$matches    = match ( true ) {
					'?' === $operator => true,
					'' === $word => false,
					$open_start && $open_end => str_contains( $name, $word ),
					$open_start => str_ends_with( $name, $word ),
					$open_end => str_starts_with( $name, $word ),
					default => $name === $word || ( '|' === $operator && str_starts_with( $name, "$word-" ) ),
				};
				if ( $matches ) {
					return true;
				}
			}
		}
		return false;
	}
}
