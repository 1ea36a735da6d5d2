<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * Finds and removes comments, going by tokens so that strings and URLs are safe.
 *
 * @internal
 */
final class Comments {

	/** Tokens that never join with the one after them. */
	private const CLOSED_AT_END = [ Token::Colon, Token::Comma, Token::Semicolon, Token::Str, Token::Url, Token::Func, Token::OpenParen, Token::CloseParen, Token::OpenSquare, Token::CloseSquare, Token::OpenCurly, Token::CloseCurly ];

	/** Tokens that never join with the one before them. */
	private const CLOSED_AT_START = [ Token::Colon, Token::Comma, Token::Semicolon, Token::Str, Token::CloseParen, Token::OpenSquare, Token::CloseSquare, Token::OpenCurly, Token::CloseCurly ];

	/**
	 * Every comment of a stylesheet, in order.
	 *
	 * @return \Generator<int, string> Offset => the comment with its delimiters.
	 * @throws Too_Deep Past the nesting limit.
	 */
	public static function in( string $css ): \Generator {
		$reader = new Reader( $css );
		for ( $part = $reader->next(); Part::End !== $part; $part = $reader->next() ) {
			$source = substr( $css, $reader->start, $reader->end - $reader->start );
			if ( ! str_contains( $source, '/*' ) ) {
				continue;
			}
			$tokens = new Tokenizer( $source );
			for ( $token = $tokens->next(); Token::End !== $token; $token = $tokens->next() ) {
				if ( Token::Comment === $token ) {
					yield $reader->start + $tokens->start => $tokens->text();
				}
			}
		}
	}

	/**
	 * Removes the comments of one statement. Licence comments stay, and an empty
	 * comment stays where the tokens on its two sides could join.
	 */
	public static function strip( string $statement ): string {
		if ( ! str_contains( $statement, '/*' ) ) {
			return $statement;
		}
		$tokens      = new Tokenizer( $statement );
		$result      = '';
		$before      = Token::Semicolon;
		$before_text = '';
		$gap         = false;
		for ( $token = $tokens->next(); Token::End !== $token; $token = $tokens->next() ) {
			$text = $tokens->text();
			if ( Token::Comment === $token && ! str_starts_with( $text, '/*!' ) ) {
				$gap = true;
				continue;
			}
			$result     .= $gap && self::could_join( $before, $before_text, $token, $text ) ? '/**/' . $text : $text;
			$before      = $token;
			$before_text = $text;
			$gap         = false;
		}
		return $result;
	}

	private static function could_join( Token $left, string $left_text, Token $right, string $right_text ): bool {
		if ( in_array( $left, self::CLOSED_AT_END, true ) || in_array( $right, self::CLOSED_AT_START, true ) ) {
			return false;
		}
		if ( Token::Whitespace === $right ) {
			// A hex escape would swallow the space.
			return str_contains( substr( $left_text, -7 ), '\\' ) && strspn( $left_text, '0123456789abcdefABCDEF', -1 );
		}
		return Token::Whitespace !== $left && ! ( Token::Ident === $left && '.' === $right_text );
	}
}
