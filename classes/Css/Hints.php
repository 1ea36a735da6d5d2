<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * Reads the `@hint name | description` lines in a stylesheet's comments.
 *
 * @internal
 */
final class Hints {

	/**
	 * @return array<array-key, string> Class => description. PHP turns a name such as 404 into an integer key.
	 * @throws Too_Deep Past the nesting limit.
	 */
	public static function parse( string $css ): array {
		$hints = [];
		foreach ( self::locate( $css ) as $hint ) {
			if ( '' !== $hint['name'] ) {
				$hints[ $hint['name'] ] = $hint['description'];
			}
		}
		return $hints;
	}

	/**
	 * Every hint, with the byte range of its name (without a leading dot). A malformed one has no name, and the range of its line.
	 *
	 * @return \Generator<int, array{name: string, description: string, start: int, length: int}>
	 * @throws Too_Deep Past the nesting limit.
	 */
	public static function locate( string $css ): \Generator {
		foreach ( Annotation::all_in( $css ) as $annotation ) {
			if ( 'hint' === $annotation->tag ) {
				yield self::read( $annotation );
			}
		}
	}

	/**
	 * @return array{name: string, description: string, start: int, length: int}
	 */
	public static function read( Annotation $hint ): array {
		$gap      = strspn( str_replace( "\u{A0}", '  ', $hint->value ), " \t" );
		$start    = $gap + strspn( $hint->value, '.', $gap, 1 );
		$fields   = explode( '|', substr( $hint->value, $start ), 2 );
		$spelling = Annotation::trim( isset( $fields[1] ) ? $fields[0] : rtrim( $fields[0], " \t*" ) );
		$name     = Identifier::decode( $spelling );
		if ( '' === $name || ! $gap || ! str_starts_with( $fields[0], $spelling ) || false !== strpbrk( $name, Tokenizer::WHITESPACE ) ) {
			return [
				'name'        => '',
				'description' => '',
				'start'       => $hint->start,
				'length'      => $hint->end() - $hint->start,
			];
		}
		return [
			'name'        => $name,
			'description' => Annotation::trim( $fields[1] ?? '' ),
			'start'       => $hint->value_start() + $start,
			'length'      => strlen( $spelling ),
		];
	}
}
