<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * Gives one text for the spellings of one selector, such as `A.b.c:before` and `a.c.b::before`. It is no selector itself.
 *
 * @internal
 */
final class Selector_Key {

	private const PLAIN = '/^\.[\w-]++$/D';

	/** These select the same elements. */
	private const SAME = [
		'*'    => '',
		'html' => ':root',
	];

	public static function of( string $selector ): string {
		if ( 1 === preg_match( self::PLAIN, $selector ) ) {
			return $selector;
		}
		$key   = '';
		$parts = [];
		foreach ( [ ...self::parts_of( $selector ), '' ] as $part ) {
			$part = (string) preg_replace( '/^:(?=(?:before|after|first-line|first-letter)$)/', '::', $part );
			if ( str_starts_with( $part, '::' ) || in_array( $part, [ '', ' ', '>', '+', '~' ], true ) ) {
				sort( $parts );
				$key  .= implode( $parts ) . $part;
				$parts = [];
			} else {
				$parts[] = self::SAME[ $part ] ?? $part;
			}
		}
		return $key;
	}

	/**
	 * @return list<string> The simple selectors and the combinators.
	 */
	private static function parts_of( string $selector ): array {
		$tokens   = new Tokenizer( trim( $selector ) );
		$parts    = [];
		$depth    = 0;
		$previous = '';
		for ( $token = $tokens->next(); Token::End !== $token; $token = $tokens->next() ) {
			$text = self::spelling_of( $token, $tokens->text(), '.' === $previous || '=' === $previous );
			if ( $depth || '.' === $previous || ':' === $previous ) {
				$parts[] = array_pop( $parts ) . $text;
			} elseif ( ' ' === $previous && strspn( $text, '>+~' ) ) {
				$parts[ count( $parts ) - 1 ] = $text;
			} elseif ( '' !== $text && ! ( ' ' === $text && strspn( $previous, ' >+~' ) ) ) {
				$parts[] = $text;
			}
			$depth   += $token->depth_change();
			$previous = '' === $text ? $previous : $text;
		}
		return array_values( $parts );
	}

	private static function spelling_of( Token $token, string $text, bool $heeds_case ): string {
		return match ( $token ) {
			Token::Comment => '',
			Token::Whitespace => ' ',
			Token::Str => Identifier::decode( substr( $text, 1, -1 ) ),
			Token::Hash => Identifier::decode( $text ),
			default => $heeds_case ? Identifier::decode( $text ) : Identifier::keyword( $text ),
		};
	}
}
