<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Markup;

use Kntnt\Global_Styles\Css\Edits;

/**
 * Reads and renames the classes in stored content: in its HTML, and in its blocks' attributes.
 *
 * Of the attributes, `className` counts at any depth, and so does HTML inside any other,
 * such as a link's label. Blocks are not parsed and serialized, which would change other bytes.
 *
 * @internal
 */
final class Content {

	private const OPENER = '/<!--\s++wp:[a-z][\w\/-]*+\s++(?=\{)/';

	/** A JSON string: 1 is set if it is the value of className, and 2 is its text. */
	private const JSON_STRING = '/("className"\s*+:\s*+)?"((?:[^"\\\\]++|\\\\.)*+)"/';

	/**
	 * @return array<array-key, true> Keyed by class.
	 */
	public static function classes( string $content ): array {
		if ( false === stripos( $content, 'class' ) ) {
			return [];
		}
		$classes = Html::classes( $content );
		foreach ( self::attribute_strings( $content ) as [ $text, $is_class_name ] ) {
			$classes += $is_class_name ? Class_List::split( self::decode( $text ) ) : Html::classes( self::decode( $text ) );
		}
		return $classes;
	}

	public static function rename( string $content, string $from, string $to ): string {
		$edits = new Edits( $content );
		foreach ( self::attribute_strings( $content ) as $offset => [ $text, $is_class_name ] ) {
			if ( $is_class_name ) {
				$edits->replace( $offset, strlen( $text ), Class_List::rename( $text, [ $from => self::encode( $to ) ], self::decode( ... ), ' |(?<!\\\\)\\\\[tnrf]' ) );
				continue;
			}
			$html = Html::rename( self::decode( $text ), [ $from => $to ] );
			if ( self::decode( $text ) !== $html ) {
				$edits->replace( $offset, strlen( $text ), self::encode( $html ) );
			}
		}
		return Html::rename( $edits->result(), [ $from => $to ] );
	}

	/**
	 * @return \Generator<int, array{string, bool}> Offset => the string's raw text, and whether it is a className.
	 */
	private static function attribute_strings( string $content ): \Generator {
		$at = 0;
		while ( 1 === preg_match( self::OPENER, $content, $opener, PREG_OFFSET_CAPTURE, $at ) ) {
			$start = $opener[0][1] + strlen( $opener[0][0] );
			$json  = substr( $content, $start, ( strpos( $content, '-->', $start ) ?: strlen( $content ) ) - $start );
			$at    = $start + strlen( $json );
			if ( false === stripos( $json, 'class' ) ) {
				continue;
			}
			preg_match_all( self::JSON_STRING, $json, $strings, PREG_SET_ORDER | PREG_OFFSET_CAPTURE );
			foreach ( $strings as [ , [ $key ], [ $text, $offset ] ] ) {
				if ( '' !== $key || false !== stripos( $text, 'class' ) ) {
					yield $start + $offset => [ $text, '' !== $key ];
				}
			}
		}
	}

	private static function decode( string $text ): string {
		return str_contains( $text, '\\' ) ? (string) json_decode( "\"$text\"" ) : $text;
	}

	private static function encode( string $text ): string {
		return substr( serialize_block_attributes( [ $text ] ), 2, -2 );
	}
}
