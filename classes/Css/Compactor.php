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

	/** Whitespace and comments, but for licence comments. */
	private const GAP = '(?:[ \t\n]++|\/\*(?!!)(?>.*?\*\/))';

	/** A declaration up to its value, unless the name has an escape. */
	private const HEAD = '/^([\w\x80-\xFF-]++)' . self::GAP . '*+:' . self::GAP . '*+/s';

	/** A selector list that has nothing to lose but the whitespace after its commas, as most have. */
	private const TIGHT_SELECTORS = '/^(?:[\w.#*-]++|:(?!:|nth)|\[[\w=-]++\]|(?<!url)\(|\)|(?<!\() (?=[\w.#*:\[])|,[ \t\n]*+)++$/iD';

	/** Any run of whitespace but a single space. */
	private const LOOSE_SPACE = '/' . self::SKIP . '[ \t\n]{2,}+|[\t\n]/is';

	/**
	 * Spaces around commas, inside parentheses and around combinators, where taking them
	 * away cannot form another token. Attribute selectors and An+B are stepped over.
	 */
	private const SELECTOR_SPACE = '/(?:\[(?:' . self::LITERAL . '|[^\]])*+\]|:nth-[a-z-]++\([^()"\'\\\\\/]*+\))(*SKIP)(*FAIL)|' . self::SKIP
		. '(?| ?(,) ?|(\() | (\))|(?<!-) ([>+~]) ?(?=[a-z#*&:\[]|\.[a-z_\\\\-])|([>+~]) (?=[a-z#*&:\[]|\.[a-z_\\\\-]))/is';

	/** Longer spellings of the same selector: a quoted word, two colons on an old pseudo-element, and `even`. */
	private const LONG_SPELLINGS = [
		'/' . self::SKIP . '(\[[a-z][a-z-]*+[~|^$*]?=)(["\'])([a-z][\w-]*+)\2(?=\])/is' => '$1$3',
		'/' . self::SKIP . '(?<!:):(:(?:before|after|first-line|first-letter))(?=,|$)/is' => '$1',
		'/' . self::SKIP . '(:nth-(?:last-)?(?:child|of-type)\()even\)/is' => '${1}2n)',
	];

	/** Where a space after + counts: in `u+ a`, which would be a unicode range, and in an An+B too involved to step over. */
	private const DELICATE_PLUS = '/(?<![\w-])u ?\+|:nth-[a-z-]++\([^()"\'\\\\\/]*+[^)]/i';

	private const VALUE_SPACE = '/' . self::SKIP . '(?| ?(,) ?|(\() | (\))| ?(!) ?(?=important$)|(?<![*\/]) ([*\/]) (?![*\/]))/is';

	/** The zero before the point, and zeros that end a fraction. `1.0` stays: it is no integer. */
	private const NEEDLESS_ZEROS = '/' . self::SKIP . '(?<![^ ,(\/])(?|(-?)0(\.\d*[1-9])0*+|(-?)(\d*+\.\d*[1-9])0++)(?![\d.])/is';

	private const LONG_HEX = '/' . self::SKIP . '(?<![^ ,(])#([\da-f])\1([\da-f])\2([\da-f])\3(?:([\da-f])\4)?(?![^ ,)!])/is';

	/** Properties in which a hash can only be a colour, but for element(). */
	private const TAKES_COLOUR = '/^(?:background|border|outline|fill$|stroke$|(?:[a-z-]+-)?(?:color|shadow)$)/i';

	/** Media and container features that every browser parses. */
	private const KNOWN_FEATURE = '/^\( ?(?|((?:min-|max-)?(?:width|height)) ?: ?(\d*\.?\d+(?:px|r?em))|(prefers-reduced-motion) ?: ?(reduce|no-preference)) ?\)$/i';

	/** Functions that make the browser keep a value's text until it is used. */
	private const SUBSTITUTION = '/(?<![\w-])(?:var|env|attr|if|inherit|--[\w-]*+)\(|progid:|expression\(/i';

	/** An escape in a function's name could spell url( or var(. */
	private const ESCAPED_FUNCTION = '/\\\\(?:[\da-f]{1,6}[ \t\n]?|[a-z])[a-z]{0,2}\(/i';

	public static function selector( string $text ): string {
		if ( 1 === preg_match( self::TIGHT_SELECTORS, $text ) ) {
			return str_contains( $text, ',' ) ? preg_replace( '/,[ \t\n]++/', ',', $text ) ?? $text : $text;
		}
		$text = self::spacing( $text );
		if ( self::is_obscure( $text ) || ( str_contains( $text, '+' ) && 0 !== preg_match( self::DELICATE_PLUS, $text ) ) ) {
			return $text;
		}
		// A comment that guarded a space may have lost its job.
		$text = Comments::strip( preg_replace( self::SELECTOR_SPACE, '$1', $text ) ?? $text );
		if ( ! str_contains( $text, '::' ) && ! str_contains( $text, '=' ) && ! str_contains( $text, 'even' ) ) {
			return $text;
		}
		return preg_replace( array_keys( self::LONG_SPELLINGS ), self::LONG_SPELLINGS, $text ) ?? $text;
	}

	public static function keyframe( string $text ): string {
		return match ( $text ) {
			'from' => '0%',
			'100%' => 'to',
			default => self::selector( $text ),
		};
	}

	public static function at_rule( string $name, string $text ): string {
		return match ( $name ) {
			'media', 'container' => self::conditions( $text ),
			'supports' => Comments::strip( $text ),
			'import' => $text,
			'layer', 'scope' => self::selector( $text ),
			default => self::spacing( $text ),
		};
	}

	public static function declaration( string $text ): string {
		if ( 1 !== preg_match( self::HEAD, $text, $head ) ) {
			return $text;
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
		return ( false === strpbrk( $text, "\t\n" ) && ! str_contains( $text, '  ' ) ) || self::is_obscure( $text ) ? $text : preg_replace( self::LOOSE_SPACE, ' ', $text ) ?? $text;
	}

	private static function value( string $property, string $value ): string {
		if ( false === strpbrk( $value, " \t\n#./" ) ) {
			return $value;
		}
		if ( 0 !== preg_match( self::SUBSTITUTION, $value ) || self::is_obscure( $value ) || in_array( strtolower( $property ), [ 'initial-value', 'unicode-range' ], true ) ) {
			return self::as_written( $value );
		}
		$value = self::spacing( $value );
		$value = Comments::strip( preg_replace( [ self::VALUE_SPACE, self::NEEDLESS_ZEROS ], '$1$2', $value ) ?? $value );
		if ( str_contains( $value, '#' ) && 1 === preg_match( self::TAKES_COLOUR, $property ) && false === stripos( $value, 'element(' ) ) {
			$value = preg_replace( self::LONG_HEX, '#$1$2$3$4', $value ) ?? $value;
		}
		return $value;
	}

	/**
	 * For a value whose text the browser keeps: only what stands before !important is no part of it.
	 */
	private static function as_written( string $value ): string {
		return str_ends_with( $value, ') !important' ) ? substr_replace( $value, '', -11, 1 ) : $value;
	}

	/**
	 * Tidies what stands between the brackets of a condition, and of their insides only known features.
	 */
	private static function conditions( string $text ): string {
		$tokens = new Tokenizer( $text );
		$result = '';
		$start  = 0;
		$depth  = 0;
		for ( $token = $tokens->next(); Token::End !== $token; $token = $tokens->next() ) {
			$change = $token->depth_change();
			$depth += $change;
			if ( 1 === $change && 1 === $depth ) {
				// The opener comes along, so that a comment before it is judged with both its sides.
				$result .= substr( self::spacing( substr( $text, $start, $tokens->end - $start ) ), 0, -1 );
				$start   = $tokens->end - 1;
			} elseif ( -1 === $change && 0 === $depth ) {
				$group   = substr( $text, $start, $tokens->end - $start );
				$is_bare = str_ends_with( $result, ' ' );
				$result .= $is_bare && 1 === preg_match( self::KNOWN_FEATURE, self::spacing( $group ), $feature ) ? "($feature[1]:$feature[2])" : $group;
				$start   = $tokens->end;
			}
		}
		return $result . self::spacing( substr( $text, $start ) );
	}

	/**
	 * Whether the patterns could mistake where a URL starts or ends.
	 */
	private static function is_obscure( string $text ): bool {
		return ( str_contains( $text, '\\' ) && 0 !== preg_match( self::ESCAPED_FUNCTION, $text ) )
			|| ( false !== stripos( $text, 'url(' ) && 0 !== preg_match( '/[^ \t\n,(:]url\(|\\\\.{0,7}url\(/is', $text ) );
	}
}
