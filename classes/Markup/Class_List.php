<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Markup;

/**
 * The value of a class attribute: names parted by whitespace.
 *
 * @internal
 */
final class Class_List {

	/**
	 * @return array<array-key, true> Keyed by class.
	 */
	public static function split( string $value ): array {
		$names = array_fill_keys( self::words( $value ), true );
		unset( $names[''] );
		return $names;
	}

	/**
	 * @return list<string> The names with their repeats, and '' between two spaces.
	 */
	public static function words( string $value ): array {
		return explode( ' ', strtr( $value, "\t\n\r\f", '    ' ) );
	}

	/**
	 * Renames whole names and keeps the spacing. A name whose new name is there already is dropped.
	 *
	 * @param array<array-key, string>        $names  Old name => new name, as it is to be written.
	 * @param (callable(string): string)|null $decode Gives the name that a word of the value stands for.
	 * @param string                          $space  A pattern for one whitespace character of the value.
	 */
	public static function rename( string $value, array $names, ?callable $decode = null, string $space = '[ \t\n\r\f]' ): string {
		$pieces = preg_split( "/((?:$space)++)/", $value, -1, PREG_SPLIT_DELIM_CAPTURE ) ?: [ $value ];
		$words  = $decode ? array_map( $decode, $pieces ) : $pieces;
		$stay   = array_diff_key( array_flip( $words ), $names );
		foreach ( $words as $index => $word ) {
			if ( ! isset( $names[ $word ] ) ) {
				continue;
			}
			$pieces[ $index ] = $names[ $word ];
			if ( isset( $stay[ $decode ? $decode( $names[ $word ] ) : $names[ $word ] ] ) ) {
				$pieces[ $index ]                  = '';
				$pieces[ $index ? $index - 1 : 1 ] = '';
			}
		}
		return implode( '', $pieces );
	}
}
