<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * Changes class names in selectors and hints, and nothing else: no string, URL or longer name.
 *
 * @internal
 */
final class Renamer {

	/**
	 * @param array<array-key, string> $names Old name => new name.
	 * @throws Too_Deep Past the nesting limit.
	 */
	public static function in_selectors( string $css, array $names ): string {
		return self::replace( $css, array_map( self::selector( ... ), $names ) );
	}

	/**
	 * @throws Too_Deep Past the nesting limit.
	 */
	public static function in_hints( string $css, string $from, string $to ): string {
		$edits = new Edits( $css );
		foreach ( Hints::locate( $css ) as [ 'name' => $name, 'start' => $start, 'length' => $length ] ) {
			if ( $name === $from ) {
				$edits->replace( $start, $length, $to );
			}
		}
		return $edits->result();
	}

	/**
	 * Lets other classes match wherever a class does, with the same specificity.
	 *
	 * @param array<array-key, list<string>> $others Class => the classes that count as it.
	 * @throws Too_Deep Past the nesting limit.
	 */
	public static function widen( string $css, array $others ): string {
		$selectors = [];
		foreach ( $others as $name => $names ) {
			$selectors[ $name ] = ':is(' . implode( ',', array_map( self::selector( ... ), [ (string) $name, ...$names ] ) ) . ')';
		}
		return self::replace( $css, $selectors );
	}

	private static function selector( string $name ): string {
		return '.' . Identifier::encode( $name );
	}

	/**
	 * @param array<array-key, string> $replacements Class => the selector that takes its place.
	 */
	private static function replace( string $css, array $replacements ): string {
		$edits = new Edits( $css );
		foreach ( $replacements ? Selectors::in( $css ) : [] as $offset => $selectors ) {
			foreach ( Selectors::classes( $selectors ) as [ 'name' => $name, 'start' => $start, 'length' => $length ] ) {
				if ( isset( $replacements[ $name ] ) ) {
					$edits->replace( $offset + $start, $length, $replacements[ $name ] );
				}
			}
		}
		return $edits->result();
	}
}
