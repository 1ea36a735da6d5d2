<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage\Search;

/**
 * Finds class names in any text, without knowing its format.
 *
 * A whole word counts if it follows a dot, is given as a class, or stands in a quoted
 * list of words that could be classes. Running text does not, or "note" would be everywhere.
 *
 * @internal
 */
final class Matcher {

	private const CONTEXT = 160;

	private const QUOTES = "\"'`";

	private const DELIMITERS = self::QUOTES . '=<>[]{}();';

	private const APOSTROPHE = "/(?<=[a-z])'(?=[a-z])/i";

	private const NAME_BYTE = '/[\w\x80-\xFF-]/';

	/** How JSON, block comments, HTML, URLs and CSS spell what may surround or be part of a name. */
	private const ESCAPES = [
		'\u0022' => '"',
		'\u0027' => "'",
		'\u002d' => '-',
		'\u003c' => '<',
		'\u003C' => '<',
		'\u003e' => '>',
		'\u003E' => '>',
		'\n'     => ' ',
		'\t'     => ' ',
		'&quot;' => '"',
		'&#039;' => "'",
		'%22'    => '"',
		'%20'    => ' ',
		'\\'     => '',
	];

	/** @var array<array-key, string> Name => the part of it that no escape changes. */
	public readonly array $needles;

	/**
	 * @param non-empty-list<string> $names
	 */
	public function __construct( public readonly array $names ) {
		$this->needles = array_combine( $names, array_map( self::needle( ... ), $names ) );
	}

	/**
	 * @param bool $is_code Whether it is PHP or JavaScript, where only strings count.
	 * @return array<array-key, bool> Name => whether it is written as a selector.
	 */
	public function find( string $text, bool $is_code = false ): array {
		$found = [];
		$plain = null;
		foreach ( $this->names as $name ) {
			if ( str_contains( $text, $this->needles[ $name ] ) ) {
				$plain     ??= self::unescape( $text );
				$is_selector = self::find_name( $plain, $name, $is_code );
				$found      += null === $is_selector ? [] : [ $name => $is_selector ];
			}
		}
		return $found;
	}

	private static function find_name( string $text, string $name, bool $is_code ): ?bool {
		$found = null;
		for ( $at = strpos( $text, $name ); false !== $at; $at = strpos( $text, $name, $at + 1 ) ) {
			$before = substr( $text, max( 0, $at - self::CONTEXT ), min( $at, self::CONTEXT ) );
			$after  = substr( $text, $at + strlen( $name ), self::CONTEXT );
			if ( preg_match( self::NAME_BYTE, substr( $before, -1 ) . substr( $after, 0, 1 ) ) ) {
				continue;
			}
			if ( str_ends_with( $before, '.' ) ) {
				if ( self::is_selector( $before, $after, $is_code ) ) {
					return true;
				}
			} elseif ( null === $found && ( self::is_given_as_class( $before ) || self::is_in_word_list( $before, $after, $is_code ) ) ) {
				$found = false;
			}
		}
		return $found;
	}

	/**
	 * In code, a dot before a word is mostly a property's.
	 */
	private static function is_selector( string $before, string $after, bool $is_code ): bool {
		$starts_selector = '/(?:[\s"\'`>,(+~}{]|["\'`][\w#.][\w\s#.>-]*)\.$/';
		return ! $is_code || ( 1 === preg_match( $starts_selector, $before ) && ! strspn( $after, '(', 0, 1 ) );
	}

	/**
	 * As in class="a {{ b }} name", "cssClass":"name" and [text class:name].
	 */
	private static function is_given_as_class( string $before ): bool {
		return false !== stripos( $before, 'class' ) && 1 === preg_match( '/class\w*+["\']?(?:[:=]|\s*+(?:[~*^|$]?=>?|:)\s*+(?:"(?:[^"]*\s)?|\'(?:[^\']*\s)?))$/iD', $before );
	}

	private static function is_in_word_list( string $before, string $after, bool $is_code ): bool {
		$before = (string) preg_replace( self::APOSTROPHE, '', $before );
		$after  = (string) preg_replace( self::APOSTROPHE, '', $after );

		$start  = strlen( $before ) - strcspn( strrev( $before ), self::DELIMITERS );
		$end    = strcspn( $after, self::DELIMITERS );
		$opener = $start ? $before[ $start - 1 ] : '';
		$closer = $after[ $end ] ?? '';

		$is_quoted = false !== strpbrk( $opener . $closer, self::QUOTES ) && ! preg_match( '/^"\s*+:/', substr( $after, $end ) );
		$is_value  = '=' === $opener || ( '' === $opener . $closer && max( strlen( $before ), strlen( $after ) ) < self::CONTEXT );
		$words     = substr( $before, $start ) . "\0" . substr( $after, 0, $end );
		return ( $is_quoted || ( $is_value && ! $is_code ) ) && self::could_be_classes( $words );
	}

	/**
	 * @param string $words With a null byte in place of the name.
	 */
	private static function could_be_classes( string $words ): bool {
		foreach ( preg_split( '/\s++/', $words, -1, PREG_SPLIT_NO_EMPTY ) ?: [] as $word ) {
			$is_class = preg_match( '~^[\w%$-][\w%$:/.@-]*+(?<![.:])$~', $word ) && ! preg_match( '/^[A-Z][a-z]*+$/', $word );
			if ( "\0" !== $word && ! $is_class ) {
				return false;
			}
		}
		return true;
	}

	private static function unescape( string $text ): string {
		$decode = static fn ( array $escapes ): string => (string) json_decode( "\"$escapes[0]\"" );
		return strtr( (string) preg_replace_callback( '/(?:\\\\u(?!00[0-7])[\da-f]{4})++/i', $decode, $text ), self::ESCAPES );
	}

	private static function needle( string $name ): string {
		$runs = preg_split( '/[^a-zA-Z\d]++/', $name ) ?: [ '' ];
		usort( $runs, static fn ( string $a, string $b ): int => strlen( $b ) <=> strlen( $a ) );
		return $runs[0];
	}
}
