<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * A line of a comment that starts with one of our tags, such as `@hint card | A card`.
 *
 * This is the one reader of such lines in PHP. `src/css/annotations.ts` is its twin, and both are tested on the same cases.
 *
 * @internal
 */
final class Annotation {

	private const TAGS = 'hint|group|choose|blocks|when|token';

	/** The tag must lead its line, after any decoration. */
	private const LEAD = '/^(?:[\s*!]|\xC2\xA0)*+\K@(' . self::TAGS . ')(?![\w-])/';

	/**
	 * @param string $tag   Without its `@`.
	 * @param string $value The rest of the line, as it is written.
	 * @param int    $start The offset of the `@`.
	 */
	private function __construct( public readonly string $tag, public readonly string $value, public readonly int $start ) {}

	/**
	 * @return \Generator<int, self> Those of a stylesheet, in order.
	 * @throws Too_Deep Past the nesting limit.
	 */
	public static function all_in( string $css ): \Generator {
		foreach ( preg_match( '/@(?:' . self::TAGS . ')/', $css ) ? Comments::in( $css ) : [] as $offset => $comment ) {
			foreach ( self::in_comment( $comment, $offset ) as $annotation ) {
				yield $annotation;
			}
		}
	}

	/**
	 * @param string $comment A whole comment, or some of its lines.
	 * @return list<self>
	 */
	public static function in_comment( string $comment, int $offset = 0 ): array {
		$body   = str_ends_with( $comment, '*/' ) ? rtrim( substr( $comment, 0, -1 ), '*' ) : $comment;
		$length = str_contains( $body, '@' ) ? strlen( $body ) : 0;
		$found  = [];
		for ( $at = str_starts_with( $comment, '/*' ) ? 2 : 0; $at < $length; $at += $width + 1 ) {
			$width = strcspn( $body, "\n\r\f", $at );
			$line  = substr( $body, $at, $width );
			if ( 1 === preg_match( self::LEAD, $line, $lead, PREG_OFFSET_CAPTURE ) ) {
				[ [ $written, $start ], [ $tag ] ] = $lead;

				$found[] = new self( $tag, substr( $line, $start + strlen( $written ) ), $offset + $at + $start );
			}
		}
		return $found;
	}

	public function value_start(): int {
		return $this->start + strlen( "@$this->tag" );
	}

	/**
	 * The offset after its last word.
	 */
	public function end(): int {
		return $this->value_start() + strlen( rtrim( $this->value ) );
	}

	/**
	 * Trims no-break spaces too: typing | on some keyboards easily adds one.
	 */
	public static function trim( string $text ): string {
		$spaced = str_replace( "\u{A0}", '  ', $text );
		return substr( $text, strspn( $spaced, " \t" ), strlen( trim( $spaced, " \t" ) ) );
	}
}
