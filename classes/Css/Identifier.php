<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * Converts between a name and its spelling in CSS: `md:flex` and `md\:flex`.
 *
 * @internal
 */
final class Identifier {

	/**
	 * Resolves the escapes in an identifier, or in the inside of a string or URL.
	 */
	public static function decode( string $text ): string {
		$name = '';
		$at   = 0;
		for ( $slash = strpos( $text, '\\' ); false !== $slash; $slash = strpos( $text, '\\', $at ) ) {
			$name  .= substr( $text, $at, $slash - $at );
			$at     = $slash + 1;
			$digits = strspn( $text, '0123456789abcdefABCDEF', $at, 6 );
			if ( $digits ) {
				$name .= self::character( (int) hexdec( substr( $text, $at, $digits ) ) );
				$at   += $digits;
			} elseif ( ! strspn( $text, "\n\r\f", $at, 1 ) ) {
				$name .= $text[ $at ] ?? "\u{FFFD}";
				$at    = min( $at + 1, strlen( $text ) );
				continue;
			}
			$at += "\r\n" === substr( $text, $at, 2 ) ? 2 : strspn( $text, Tokenizer::WHITESPACE, $at, 1 );
		}
		return $name . substr( $text, $at );
	}

	/**
	 * The form in which keywords, functions and at-rules are compared.
	 */
	public static function keyword( string $text ): string {
		return strtolower( str_contains( $text, '\\' ) ? self::decode( $text ) : $text );
	}

	/**
	 * Spells a name as an identifier, as the browser's CSS.escape() does.
	 */
	public static function encode( string $name ): string {
		if ( '-' === $name ) {
			return '\\-';
		}
		$text = '';
		foreach ( str_split( $name ) as $at => $byte ) {
			$code  = ord( $byte );
			$leads = 0 === $at || ( 1 === $at && '-' === $name[0] );
			$digit = $code >= 0x30 && $code <= 0x39;
			if ( $code < 0x20 || 0x7F === $code || ( $digit && $leads ) ) {
				$text .= '\\' . dechex( $code ) . ' ';
			} elseif ( $code >= 0x80 || $digit || strspn( strtolower( $byte ), '-_abcdefghijklmnopqrstuvwxyz' ) ) {
				$text .= $byte;
			} else {
				$text .= '\\' . $byte;
			}
		}
		return $text;
	}

	/**
	 * Encodes a code point as UTF-8 without mbstring, which WordPress does not require.
	 */
	private static function character( int $code ): string {
		if ( 0 === $code || $code > 0x10FFFF || ( $code >= 0xD800 && $code <= 0xDFFF ) ) {
			return "\u{FFFD}";
		}
		$tail = static fn ( int $shift ): int => 0x80 | ( $code >> $shift & 0x3F );
		return match ( true ) {
			$code < 0x80 => pack( 'C', $code ),
			$code < 0x800 => pack( 'C*', 0xC0 | $code >> 6, $tail( 0 ) ),
			$code < 0x10000 => pack( 'C*', 0xE0 | $code >> 12, $tail( 6 ), $tail( 0 ) ),
			default => pack( 'C*', 0xF0 | $code >> 18, $tail( 12 ), $tail( 6 ), $tail( 0 ) ),
		};
	}
}
