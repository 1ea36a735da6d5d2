<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * Changes class names in selectors, hints and `@when` lines, and nothing else: no string, URL or longer name.
 *
 * @internal
 */
final class Renamer {

	/**
	 * @param array<array-key, string> $names Old name => new name.
	 * @param Edits|null               $edits What takes the changes, if the CSS is stored in another spelling.
	 * @throws Too_Deep Past the nesting limit.
	 */
	public static function in_selectors( string $css, array $names, ?Edits $edits = null ): string {
		return self::replace( $css, array_map( self::selector( ... ), $names ), $edits ?? new Edits( $css ) );
	}

	/**
	 * @throws Too_Deep Past the nesting limit.
	 */
	public static function everywhere( string $css, string $from, string $to ): string {
		return self::in_hints( self::in_selectors( $css, [ $from => $to ] ), $from, $to );
	}

	/**
	 * When two hinted classes merge, the one that stays must not get the other's rivals and blocks. So that hint goes.
	 *
	 * @throws Too_Deep Past the nesting limit.
	 */
	public static function in_hints( string $css, string $from, string $to ): string {
		$is_dropped = isset( Hints::parse( $css )[ $to ] ) && self::has_terms( $css, [ $from, $to ] );
		$edits      = new Edits( $css );
		foreach ( Hints::locate( $css ) as [ 'name' => $name, 'start' => $start, 'length' => $length ] ) {
			if ( $name === $from && $is_dropped ) {
				[ $start, $end ] = self::hint_around( $css, $start );
				$edits->replace( $start, $end - $start, '' );
			} elseif ( $name === $from ) {
				$edits->replace( $start, $length, $to );
			}
		}

		return self::in_conditions( $edits->result(), $from, $to );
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
		return self::replace( $css, $selectors, new Edits( $css ) );
	}

	private static function in_conditions( string $css, string $from, string $to ): string {
		$edits = new Edits( $css );
		foreach ( ( new Groups( $css ) )->conditions as $start => [ $name, $length ] ) {
			if ( $name === $from ) {
				// A comma would part the name.
				$edits->replace( $start, $length, str_replace( ',', '\\00002c', $to ) );
			}
		}

		return $edits->result();
	}

	/**
	 * @param list<string> $names
	 */
	private static function has_terms( string $css, array $names ): bool {
		foreach ( ( new Groups( $css ) )->all as $group ) {
			if ( $group->has_terms() && array_intersect( $group->classes, $names ) ) {
				return true;
			}
		}
		return false;
	}

	/**
	 * @return array{int, int} The range of the hint whose name starts at an offset, with its line or comment if it is alone there.
	 */
	private static function hint_around( string $css, int $offset ): array {
		$tag = (int) strrpos( substr( $css, 0, $offset ), '@hint' );
		preg_match( '~\G.*?(?=[ \t]*\*+/|[\r\n\f]|$)~D', $css, $hint, 0, $tag );
		$end = $tag + strlen( $hint[0] ?? '' );
		$led = rtrim( substr( $css, 0, $tag ), " \t*!" );
		if ( str_ends_with( $led, '/' ) && preg_match( '~\G[ \t]*\*+/(?:\r?\n)?~', $css, $closer, 0, $end ) ) {
			return [ strlen( $led ) - 1, $end + strlen( $closer[0] ) ];
		}
		$line_end = str_ends_with( $led, "\r\n" ) ? 2 : 1;
		return [ str_ends_with( $led, "\n" ) ? strlen( $led ) - $line_end : $tag, $end ];
	}

	private static function selector( string $name ): string {
		return '.' . Identifier::encode( $name );
	}

	/**
	 * @param array<array-key, string> $replacements Class => the selector that takes its place.
	 */
	private static function replace( string $css, array $replacements, Edits $edits ): string {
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
