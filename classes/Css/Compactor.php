<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * Shortens one selector list, at-rule prelude or declaration that has no syntax error.
 *
 * Each pattern steps over strings, escapes, URLs and comments. Shortening is
 * optional, so when PCRE fails the text is returned as it came. Text that browsers
 * keep as written (custom properties, conditions they do not know) is left alone.
 *
 * @internal
 */
final class Compactor {

	private const LITERAL = '"(?:[^"\\\\]++|\\\\.)*+"|\'(?:[^\'\\\\]++|\\\\.)*+\'|\\\\(?:[\da-f]{1,6}[ \t\n]?|.)|\/\*.*?\*\/|url\((?![ \t\n]*+["\'])(?:[^)\\\\]++|\\\\.)*+\)';

	private const SKIP = '(?:' . self::LITERAL . ')(*SKIP)(*FAIL)|';

	/** Any run of whitespace but a single space. */
	private const LOOSE_SPACE = '/' . self::SKIP . '[ \t\n]{2,}+|[\t\n]/is';

	/**
	 * Spaces around commas, inside parentheses and around combinators, where taking them
	 * away cannot form another token. Attribute selectors and An+B are stepped over.
	 */
	private const SELECTOR_SPACE = '/(?:\[(?:' . self::LITERAL . '|[^\]])*+\]|:nth-[a-z-]++\([^()"\'\\\\\/]*+\))(*SKIP)(*FAIL)|' . self::SKIP
		. '(?| ?(,) ?|(\() | (\))|(?<!-) ([>+~]) ?(?=[a-z#*&:\[]|\.[a-z_\\\\-])|([>+~]) (?=[a-z#*&:\[]|\.[a-z_\\\\-]))/is';

	/** `u+a` reads as a unicode range in some browsers. */
	private const RANGE_LIKE = '/(?<![\w-])u ?\+/i';

	private const VALUE_SPACE = '/' . self::SKIP . '(?| ?(,) ?|(\() | (\))| ?(!) ?(?=important$)| ?(\/) ?(?![ *])(?<!\*\/|\* \/|\*\/ |\* \/ ))/is';

	/** The zero before the point, and zeros that end a fraction. `1.0` stays: it is no integer. */
	private const NEEDLESS_ZEROS = '/' . self::SKIP . '(?<![^ ,(\/])(?|(-?)0(\.\d*[1-9])0*+|(-?)(\d*+\.\d*[1-9])0++)(?![\d.])/is';

	private const LONG_HEX = '/' . self::SKIP . '(?<![^ ,(])#([\da-f])\1([\da-f])\2([\da-f])\3(?:([\da-f])\4)?(?![^ ,)!])/is';

	/** Properties in which a hash can only be a colour, but for element(). */
	private const TAKES_COLOUR = '/^(?:background|border|outline|fill$|stroke$|(?:[a-z-]+-)?(?:color|shadow)$)/i';

	/** Media and container features that every browser parses. */
	private const KNOWN_FEATURE = '/' . self::SKIP . '\( ?((?:min-|max-)?(?:width|height)|prefers-(?:reduced-motion|color-scheme)) ?: ?([\d.]++(?:px|r?em)|reduce|no-preference|dark|light) ?\)/is';

	/** Functions that make the browser keep a value's text until it is used. */
	private const SUBSTITUTION = '/(?<![\w-])(?:var|env|attr|if|inherit|--[\w-]*+)\(|progid:|expression\(/i';

	/** An escape in a function's name could spell url( or var(. */
	private const ESCAPED_FUNCTION = '/\\\\(?:[\da-f]{1,6}[ \t\n]?|[a-z])[a-z]{0,2}\(/i';

	public static function selector( string $text ): string {
		$text = self::spacing( $text );
		if ( ! str_contains( $text, ' ' ) || self::is_obscure( $text ) || 0 !== preg_match( self::RANGE_LIKE, $text ) ) {
			return $text;
		}
		return preg_replace( self::SELECTOR_SPACE, '$1', $text ) ?? $text;
	}

	public static function at_rule( string $name, string $text ): string {
		return match ( $name ) {
			'media', 'container' => self::conditions( $text ),
			'layer', 'scope' => self::selector( $text ),
			'supports', 'import' => Comments::strip( $text ),
			default => self::spacing( $text ),
		};
	}

	public static function declaration( string $text ): string {
		if ( 1 !== preg_match( '/^([\w\x80-\xFF-]++)[ \t\n]*+:[ \t\n]*+/', $text, $head ) ) {
			// It may still be a custom property, with an escape or a comment in its name.
			return strspn( $text, '-\\', 0, 1 ) ? $text : self::spacing( $text );
		}
		$property = $head[1];
		$value    = substr( $text, strlen( $head[0] ) );
		if ( str_starts_with( $property, '--' ) ) {
			// Browsers from before 2022 need the space of an empty value.
			return $property . ':' . ( '' === $value ? ' ' : self::as_written( $value ) );
		}
		return $property . ':' . self::value( $property, $value );
	}

	/**
	 * Drops comments and collapses whitespace, which is safe in any syntax.
	 */
	public static function spacing( string $text ): string {
		$text = Comments::strip( $text );
		return self::is_obscure( $text ) ? $text : preg_replace( self::LOOSE_SPACE, ' ', $text ) ?? $text;
	}

	private static function value( string $property, string $value ): string {
		if ( false === strpbrk( $value, " \t\n#./" ) ) {
			return $value;
		}
		if ( 0 !== preg_match( self::SUBSTITUTION, $value ) || self::is_obscure( $value ) || in_array( strtolower( $property ), [ 'initial-value', 'unicode-range' ], true ) ) {
			return self::as_written( $value );
		}
		$value = ltrim( self::spacing( $value ), ' ' );
		$value = preg_replace( [ self::VALUE_SPACE, self::NEEDLESS_ZEROS ], '$1$2', $value ) ?? $value;
		if ( str_contains( $value, '#' ) && 1 === preg_match( self::TAKES_COLOUR, $property ) && false === stripos( $value, 'element(' ) ) {
			$value = preg_replace( self::LONG_HEX, '#$1$2$3$4', $value ) ?? $value;
		}
		return $value;
	}

	/**
	 * Trims a value whose text the browser keeps: it ignores what leads it and what stands before !important.
	 */
	private static function as_written( string $value ): string {
		if ( ! str_contains( $value, '/*' ) && ! str_ends_with( $value, ' !important' ) ) {
			return $value;
		}
		return preg_replace( '/^(?:\/\*(?!!).*?\*\/[ \t\n]*+)++(?=[^!])|(?<=[)"\'%]|[g-z])(?:[ \t\n]++|\/\*[^!*][^*"\']*+\*\/)++(?=!important$)/s', '', $value ) ?? $value;
	}

	private static function conditions( string $text ): string {
		$text = self::spacing( $text );
		return self::is_obscure( $text ) ? $text : preg_replace( self::KNOWN_FEATURE, '($1:$2)', $text ) ?? $text;
	}

	/**
	 * Whether the patterns could mistake where a URL starts or ends.
	 */
	private static function is_obscure( string $text ): bool {
		return ( str_contains( $text, '\\' ) && 0 !== preg_match( self::ESCAPED_FUNCTION, $text ) )
			|| ( false !== stripos( $text, 'url(' ) && 0 !== preg_match( '/[^ \t\n,(:]url\(|\\\\.{0,7}url\(/is', $text ) );
	}
}
