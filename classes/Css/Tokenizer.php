<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * Cuts UTF-8 text into the tokens of CSS Syntax Level 3.
 *
 * A token is a kind and a byte range, so the ranges of all tokens give back the
 * text. Line ends are not normalised first, for the same reason. The scan uses
 * no regular expression: it has no backtrack or stack limit to run into.
 *
 * @internal
 */
final class Tokenizer {

	public const WHITESPACE = " \t\n\r\f";

	private const NEWLINES = "\n\r\f";

	private const DIGITS = '0123456789';

	private const HEX = '0123456789abcdefABCDEF';

	private const NAME = 'etaoinsrlcdumpbfghvwykxjqz-_0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ';

	/** The bytes that end the plain part of an unquoted URL. */
	private const URL_STOPS = ")\\\"'( \t\n\r\f\x01\x02\x03\x04\x05\x06\x07\x08\x0B\x0E\x0F\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1A\x1B\x1C\x1D\x1E\x1F\x7F";

	private const PUNCTUATION = [
		':' => Token::Colon,
		';' => Token::Semicolon,
		',' => Token::Comma,
		'[' => Token::OpenSquare,
		']' => Token::CloseSquare,
		'(' => Token::OpenParen,
		')' => Token::CloseParen,
		'{' => Token::OpenCurly,
		'}' => Token::CloseCurly,
	];

	/** Offset of the current token's first byte. */
	public int $start = 0;

	/** Whether the text ran out inside a string, comment, URL or escape. */
	public bool $cut_short = false;

	private readonly int $length;

	/**
	 * @param int $end Offset after the current token; set it to move the scan.
	 */
	public function __construct( private readonly string $css, public int $end = 0 ) {
		$this->length = strlen( $css );
	}

	/**
	 * The source text of the current token.
	 */
	public function text(): string {
		return substr( $this->css, $this->start, $this->end - $this->start );
	}

	/**
	 * Moves to the next token and tells its kind.
	 *
	 * @phpstan-impure
	 */
	public function next(): Token {
		$at          = $this->end;
		$this->start = $at;
		if ( $at >= $this->length ) {
			return Token::End;
		}
		$byte      = $this->css[ $at ];
		$this->end = $at + 1;

		return self::PUNCTUATION[ $byte ] ?? match ( $byte ) {
			' ', "\t", "\n", "\r", "\f" => $this->whitespace(),
			'"', "'" => $this->string( $byte ),
			'/' => $this->comment(),
			'#' => $this->hash(),
			'@' => $this->at_keyword(),
			'<' => $this->literal( '<!--', Token::Cdo ) ?? Token::Delim,
			'-' => $this->number() ?? $this->literal( '-->', Token::Cdc ) ?? $this->word(),
			'+', '.', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' => $this->number() ?? Token::Delim,
			default => $this->word(),
		};
	}

	private function whitespace(): Token {
		$this->end += strspn( $this->css, self::WHITESPACE, $this->end );
		return Token::Whitespace;
	}

	private function literal( string $text, Token $kind ): ?Token {
		if ( substr( $this->css, $this->start, strlen( $text ) ) !== $text ) {
			return null;
		}
		$this->end = $this->start + strlen( $text );
		return $kind;
	}

	private function comment(): Token {
		if ( '*' !== ( $this->css[ $this->end ] ?? '' ) ) {
			return Token::Delim;
		}
		$close = strpos( $this->css, '*/', $this->end + 1 );
		if ( false === $close ) {
			return $this->run_out( Token::Comment );
		}
		$this->end = $close + 2;
		return Token::Comment;
	}

	private function hash(): Token {
		$this->end = $this->after_name( $this->end );
		return $this->end > $this->start + 1 ? Token::Hash : Token::Delim;
	}

	private function at_keyword(): Token {
		if ( ! $this->starts_name( $this->end ) ) {
			return Token::Delim;
		}
		$this->end = $this->after_name( $this->end );
		return Token::AtKeyword;
	}

	private function string( string $quote ): Token {
		$stops = $quote . '\\' . self::NEWLINES;
		$at    = $this->end;
		while ( true ) {
			$at += strcspn( $this->css, $stops, $at );
			if ( $at >= $this->length ) {
				return $this->run_out( Token::Str );
			}
			if ( '\\' !== $this->css[ $at ] ) {
				$closed    = $quote === $this->css[ $at ];
				$this->end = $closed ? $at + 1 : $at;
				return $closed ? Token::Str : Token::BadStr;
			}
			$at = $this->is_escape( $at ) ? $this->after_escape( $at ) : $this->after_one_space( $at + 1 );
		}
	}

	private function number(): ?Token {
		$css    = $this->css;
		$digits = $this->start + strspn( $css, '+-', $this->start, 1 );
		$at     = $digits + strspn( $css, self::DIGITS, $digits );
		if ( '.' === ( $css[ $at ] ?? '' ) && strspn( $css, self::DIGITS, $at + 1, 1 ) ) {
			$at += 1 + strspn( $css, self::DIGITS, $at + 1 );
		}
		if ( $at === $digits ) {
			return null;
		}
		if ( strspn( $css, 'eE', $at, 1 ) ) {
			$exponent = $at + 1 + strspn( $css, '+-', $at + 1, 1 );
			$count    = strspn( $css, self::DIGITS, $exponent );
			$at       = $count ? $exponent + $count : $at;
		}
		if ( $this->starts_name( $at ) ) {
			$this->end = $this->after_name( $at );
			return Token::Dimension;
		}
		$this->end = $at + strspn( $css, '%', $at, 1 );
		return $this->end > $at ? Token::Percentage : Token::Number;
	}

	private function word(): Token {
		if ( ! $this->starts_name( $this->start ) ) {
			return Token::Delim;
		}
		$this->end = $this->after_name( $this->start );
		if ( '(' !== ( $this->css[ $this->end ] ?? '' ) ) {
			return Token::Ident;
		}
		$is_url = 'url' === Identifier::keyword( $this->text() );
		++$this->end;
		$value = $this->end + strspn( $this->css, self::WHITESPACE, $this->end );
		return $is_url && ! strspn( $this->css, '"\'', $value, 1 ) ? $this->url( $value ) : Token::Func;
	}

	private function url( int $at ): Token {
		$kind = Token::Url;
		while ( true ) {
			$at += strcspn( $this->css, Token::Url === $kind ? self::URL_STOPS : ')\\', $at );
			if ( $this->is_escape( $at ) ) {
				$at = $this->after_escape( $at );
				continue;
			}
			$spaces = strspn( $this->css, self::WHITESPACE, $at );
			$at    += $spaces;
			if ( $at >= $this->length ) {
				return $this->run_out( $kind );
			}
			if ( ')' === $this->css[ $at ] ) {
				$this->end = $at + 1;
				return $kind;
			}
			$kind = Token::BadUrl;
			$at  += $spaces ? 0 : 1;
		}
	}

	private function run_out( Token $kind ): Token {
		$this->end       = $this->length;
		$this->cut_short = true;
		return $kind;
	}

	private function starts_name( int $at ): bool {
		$byte = $this->css[ $at ] ?? '';
		if ( '-' === $byte ) {
			$byte = $this->css[ ++$at ] ?? '';
			if ( '-' === $byte ) {
				return true;
			}
		}
		if ( '' === $byte ) {
			return false;
		}
		$code  = ord( $byte );
		$lower = $code | 0x20;
		return ( $lower >= 0x61 && $lower <= 0x7A ) || $code >= 0x80 || '_' === $byte || 0 === $code || $this->is_escape( $at );
	}

	private function after_name( int $at ): int {
		while ( true ) {
			$at += strspn( $this->css, self::NAME, $at );
			if ( $at >= $this->length ) {
				return $at;
			}
			// NUL reads as U+FFFD, which is a name character like all non-ASCII.
			$code = ord( $this->css[ $at ] );
			if ( $code >= 0x80 || 0 === $code ) {
				++$at;
			} elseif ( 0x5C === $code && $this->is_escape( $at ) ) {
				$at = $this->after_escape( $at );
			} else {
				return $at;
			}
		}
	}

	private function is_escape( int $at ): bool {
		return '\\' === ( $this->css[ $at ] ?? '' ) && ! strspn( $this->css, self::NEWLINES, $at + 1, 1 );
	}

	private function after_escape( int $at ): int {
		if ( $at + 1 >= $this->length ) {
			$this->cut_short = true;
			return $this->length;
		}
		$digits = strspn( $this->css, self::HEX, $at + 1, 6 );
		return $digits ? $this->after_one_space( $at + 1 + $digits ) : $at + 2;
	}

	private function after_one_space( int $at ): int {
		return $at + ( "\r\n" === substr( $this->css, $at, 2 ) ? 2 : strspn( $this->css, self::WHITESPACE, $at, 1 ) );
	}
}
