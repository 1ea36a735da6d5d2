<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Markup;

use Kntnt\Global_Styles\Css\Edits;

/**
 * Reads and replaces the strings in JSON that may hold classes, and leaves its other bytes.
 *
 * Those are the values of `className` and `css` at any depth, and HTML in any other, such as a link's label.
 *
 * @internal
 */
final class Json_Strings {

	/** A string: 1 is the key before it if that is one of the two, and 2 is its text. */
	private const STRING = '/(?:"(className|css)"\s*+:\s*+)?"((?:[^"\\\\]++|\\\\.)*+)"/';

	/**
	 * @return array<array-key, true> Keyed by class.
	 */
	public static function classes( string $json ): array {
		$classes = [];
		foreach ( self::strings( $json ) as [ $key, $raw ] ) {
			$classes += 'className' === $key ? Class_List::split( Json_Edits::decode( $raw ) ) : Html::classes( Json_Edits::decode( $raw ) );
		}
		return $classes;
	}

	/**
	 * @return list<string> The values of `css`.
	 */
	public static function css( string $json ): array {
		$values = [];
		foreach ( self::strings( $json ) as [ $key, $raw ] ) {
			if ( 'css' === $key ) {
				$values[] = Json_Edits::decode( $raw );
			}
		}
		return $values;
	}

	/**
	 * @param list<string> $own_css The values of `css` that are WordPress's. Another plugin's may be generated.
	 */
	public static function rename( string $json, string $from, string $to, array $own_css ): string {
		$edits = new Edits( $json );
		foreach ( self::strings( $json ) as $offset => [ $key, $raw ] ) {
			if ( 'className' === $key ) {
				$edits->replace( $offset, strlen( $raw ), Class_List::rename( $raw, [ $from => Json_Edits::encode( $to ) ], Json_Edits::decode( ... ), ' |(?<!\\\\)\\\\[tnrf]' ) );
				continue;
			}
			$text    = Json_Edits::decode( $raw );
			$renamed = in_array( $text, $own_css, true ) ? Other_Css::rename_in_json( $raw, $from, $to ) : Html::rename( $text, [ $from => $to ], new Json_Edits( $raw ) );
			$edits->replace( $offset, strlen( $raw ), $renamed );
		}
		return $edits->result();
	}

	/**
	 * @return \Generator<int, array{string, string}> Offset => the key, or '' for any other, and the string's raw text.
	 */
	private static function strings( string $json ): \Generator {
		if ( false === stripos( $json, 'class' ) && ! str_contains( $json, '"css"' ) ) {
			return;
		}
		preg_match_all( self::STRING, $json, $strings, PREG_SET_ORDER | PREG_OFFSET_CAPTURE );
		foreach ( $strings as [ , [ $key ], [ $raw, $offset ] ] ) {
			if ( '' !== $key || false !== stripos( $raw, 'class' ) ) {
				yield $offset => [ $key, $raw ];
			}
		}
	}
}
