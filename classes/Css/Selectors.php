<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * Reads selector lists: their members, and the class names in them.
 *
 * @internal
 */
final class Selectors {

	/**
	 * Splits a list at the commas outside all brackets. Joined by commas, the members give back the list.
	 *
	 * @return non-empty-list<string>
	 */
	public static function split( string $selectors ): array {
		if ( ! str_contains( $selectors, ',' ) ) {
			return [ $selectors ];
		}
		$tokens  = new Tokenizer( $selectors );
		$members = [];
		$start   = 0;
		$depth   = 0;
		for ( $token = $tokens->next(); Token::End !== $token; $token = $tokens->next() ) {
			$depth += $token->depth_change();
			if ( Token::Comma === $token && 0 === $depth ) {
				$members[] = substr( $selectors, $start, $tokens->start - $start );
				$start     = $tokens->end;
			}
		}
		return [ ...$members, substr( $selectors, $start ) ];
	}

	/**
	 * The class names at any depth, with escapes decoded and the byte range of each with its dot.
	 *
	 * @return \Generator<int, array{name: string, start: int, length: int}>
	 */
	public static function classes( string $selectors ): \Generator {
		// With no escape, string, comment or bracket, every dot before a name starts a class.
		if ( false === strpbrk( $selectors, "\\\"'/([\0" ) && false !== preg_match_all( '/\.(?:--|-?[a-zA-Z_\x80-\xFF])[\w\x80-\xFF-]*+/', $selectors, $matches, PREG_OFFSET_CAPTURE ) ) {
			foreach ( $matches[0] as [ $text, $start ] ) {
				yield self::found( substr( $text, 1 ), $start, $start + strlen( $text ) );
			}
			return;
		}
		$tokens = new Tokenizer( $selectors );
		$dot    = null;
		$hidden = 0;
		for ( $token = $tokens->next(); Token::End !== $token; $token = $tokens->next() ) {
			if ( $hidden > 0 || Token::OpenSquare === $token || ( Token::Func === $token && self::takes_other_names( $tokens->text() ) ) ) {
				$hidden += $token->depth_change();
			} elseif ( null !== $dot && Token::Ident === $token ) {
				yield self::found( Identifier::decode( $tokens->text() ), $dot, $tokens->end );
			}
			if ( Token::Comment !== $token ) {
				$dot = Token::Delim === $token && '.' === $selectors[ $tokens->start ] ? $tokens->start : null;
			}
		}
	}

	/**
	 * Each selector list of a stylesheet, the preludes of scope rules included.
	 *
	 * @return \Generator<int, string> Offset => text.
	 * @throws Too_Deep Past the nesting limit.
	 */
	public static function in( string $css ): \Generator {
		$reader = new Reader( $css );
		do {
			$around = $reader->context;
			$part   = $reader->next();
			if ( Part::Open === $part && $around->has_selectors() && ( '' === $reader->at_rule || 'scope' === $reader->at_rule ) ) {
				yield $reader->start => $reader->text;
				if ( Context::Style === $reader->context ) {
					$reader->take_declarations();
				}
			}
		} while ( Part::End !== $part );
	}

	/**
	 * The classes that a stylesheet's selectors name, in order of first use.
	 *
	 * @return array<array-key, int> Class => how often it is named.
	 * @throws Too_Deep Past the nesting limit.
	 */
	public static function count_classes( string $css ): array {
		$counts = [];
		foreach ( self::in( $css ) as $selectors ) {
			foreach ( self::classes( $selectors ) as [ 'name' => $name ] ) {
				$counts[ $name ] = ( $counts[ $name ] ?? 0 ) + 1;
			}
		}
		return $counts;
	}

	/**
	 * What looks like a class in syntax that we do not know, where it may or may not be one.
	 *
	 * @return array<array-key, true>
	 * @throws Too_Deep Past the nesting limit.
	 */
	public static function doubtful_classes( string $css ): array {
		$names  = [];
		$reader = new Reader( $css );
		for ( $part = $reader->next(); Part::End !== $part; $part = $reader->next() ) {
			$is_new = Part::Statement === $part && ! in_array( $reader->at_rule_name(), [ '', 'layer', 'import' ], true );
			if ( $is_new || ( Part::Open === $part && Context::Unknown === $reader->context ) ) {
				$names += array_fill_keys( array_column( iterator_to_array( self::classes( $reader->text ), false ), 'name' ), true );
			}
		}
		return $names;
	}

	/**
	 * @return array{name: string, start: int, length: int}
	 */
	private static function found( string $name, int $start, int $end ): array {
		return [
			'name'   => $name,
			'start'  => $start,
			'length' => $end - $start,
		];
	}

	/**
	 * In these functions .name is a view-transition class or a subtitle's class, never an element's.
	 */
	private static function takes_other_names( string $function_token ): bool {
		$name = Identifier::keyword( $function_token );
		return 'cue(' === $name || str_starts_with( $name, 'view-transition-' );
	}
}
