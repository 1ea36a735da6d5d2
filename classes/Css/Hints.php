<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * Reads the `@hint name | description` lines in a stylesheet's comments.
 *
 * @internal
 */
final class Hints {

	/** Everything before the name: `@hint` must lead its line. */
	private const LEAD = '/^(?:[\s*!]|\xC2\xA0)*+\K@hint(?![\w-])((?:[ \t]|\xC2\xA0)*+)/';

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
		foreach ( str_contains( $css, '@hint' ) ? self::lines( $css ) : [] as $offset => $line ) {
			$hint = self::read_line( $line, $offset );
			if ( $hint ) {
				yield $hint;
			}
		}
	}

	/**
	 * @return \Generator<int, string> Offset => a line of a comment that is long enough for a tag.
	 * @throws Too_Deep Past the nesting limit.
	 */
	public static function lines( string $css ): \Generator {
		foreach ( Comments::in( $css ) as $offset => $comment ) {
			$body   = str_ends_with( $comment, '*/' ) ? rtrim( substr( $comment, 0, -1 ), '*' ) : $comment;
			$length = strlen( $body );
			for ( $at = 2; $at < $length; $at += $width + 1 ) {
				$width = strcspn( $body, "\n\r\f", $at );
				if ( $width > 4 ) {
					yield $offset + $at => substr( $body, $at, $width );
				}
			}
		}
	}

	/**
	 * @return array{name: string, description: string, start: int, length: int}|null
	 */
	public static function read_line( string $line, int $offset ): ?array {
		if ( 1 !== preg_match( self::LEAD, $line, $lead, PREG_OFFSET_CAPTURE ) ) {
			return null;
		}
		$start    = $lead[0][1] + strlen( $lead[0][0] );
		$start   += strspn( $line, '.', $start, 1 );
		$fields   = explode( '|', substr( $line, $start ), 2 );
		$spelling = self::trim( isset( $fields[1] ) ? $fields[0] : rtrim( $fields[0], " \t*" ) );
		$name     = Identifier::decode( $spelling );
		if ( '' === $name || '' === $lead[1][0] || ! str_starts_with( $fields[0], $spelling ) || false !== strpbrk( $name, Tokenizer::WHITESPACE ) ) {
			return [
				'name'        => '',
				'description' => '',
				'start'       => $offset + $lead[0][1],
				'length'      => strlen( rtrim( $line ) ) - $lead[0][1],
			];
		}
		return [
			'name'        => $name,
			'description' => self::trim( $fields[1] ?? '' ),
			'start'       => $offset + $start,
			'length'      => strlen( $spelling ),
		];
	}

	/**
	 * Trims no-break spaces too: typing | on some keyboards easily adds one.
	 */
	public static function trim( string $text ): string {
		$spaced = str_replace( "\u{A0}", '  ', $text );
		return substr( $text, strspn( $spaced, " \t" ), strlen( trim( $spaced, " \t" ) ) );
	}
}
