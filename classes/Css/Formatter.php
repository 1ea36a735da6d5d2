<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * Lays a stylesheet out with one selector or declaration a line, indented by tabs.
 *
 * Only the whitespace between statements, after a property's colon and after a
 * selector's comma changes, and a last semicolon is added.
 *
 * @internal
 */
final class Formatter {

	/**
	 * @return string|null The text, or null if it has a syntax error or would not mean the same.
	 * @throws Too_Deep Past the nesting limit.
	 */
	public static function format( string $css ): ?string {
		$css      = str_replace( [ "\r\n", "\r" ], "\n", $css );
		$reader   = new Reader( $css );
		$result   = '';
		$depth    = 0;
		$previous = null;
		while ( true ) {
			$after = $reader->end;
			$part  = $reader->next();
			if ( $reader->broken || Part::End === $part ) {
				break;
			}
			$depth  -= (int) ( Part::Close === $part );
			$indent  = str_repeat( "\t", $depth );
			$result .= self::separator( $previous, $part, substr_count( $css, "\n", $after, $reader->start - $after ), $indent );
			$result .= self::print( $part, $reader, substr( $css, $reader->start, $reader->end - $reader->start ), $indent );
			$depth  += (int) ( Part::Open === $part );

			$previous = $part;
		}
		$result .= '' === $result ? '' : "\n";
		return ! $reader->broken && 0 === $depth && Minifier::minify( $result ) === Minifier::minify( $css ) ? $result : null;
	}

	private static function separator( ?Part $previous, Part $part, int $line_ends, string $indent ): string {
		return match ( true ) {
			null === $previous => '',
			Part::Open === $previous && Part::Close === $part => '',
			Part::Comment === $part && Part::Close !== $previous && 0 === $line_ends => ' ',
			Part::Open === $previous, Part::Close === $part => "\n$indent",
			$line_ends > 1, Part::Close === $previous, Part::Statement === $previous && Part::Open === $part => "\n\n$indent",
			default => "\n$indent",
		};
	}

	private static function print( Part $part, Reader $reader, string $source, string $indent ): string {
		if ( Part::Close === $part || Part::Comment === $part ) {
			return $source;
		}
		// The Reader's text leaves out the comments at its end.
		$rest     = trim( substr( $source, strlen( $reader->text ), strspn( $reader->terminator, '{;' ) ? -1 : null ) );
		$comments = '' === $rest ? '' : " $rest";
		if ( Part::Open === $part ) {
			$members = '' === $reader->at_rule ? Selectors::split( $reader->text ) : [ $reader->text ];
			return implode( ",\n$indent", array_map( static fn ( string $member ): string => ltrim( $member, Tokenizer::WHITESPACE ), $members ) ) . "$comments {";
		}
		$text = preg_replace( '/^([\w\x80-\xFF-]++)[ \t\n]*+:[ \t]*+(?!\n)/', '$1: ', $reader->text ) ?? $reader->text;
		return match ( true ) {
			';' === $reader->terminator => "$text$comments;",
			Context::Style === $reader->context, Context::Descriptors === $reader->context => "$text;$comments",
			default => $text . $comments,
		};
	}
}
