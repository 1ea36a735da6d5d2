<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * Finds mistakes in structure, hints, groups and token lines. It knows no properties or values, so new CSS raises nothing.
 *
 * @phpstan-type Finding array{Problem, int, int}
 * @internal
 */
final class Linter {

	private const MOST = 500;

	/**
	 * @param array<array-key, mixed> $classes Keyed by the classes that the stylesheet's selectors name.
	 * @param list<string>            $blocks  The names of the site's blocks.
	 * @return list<Finding> Each problem with its byte range, in order.
	 * @throws Too_Deep Past the nesting limit.
	 */
	public static function check( string $css, array $classes, array $blocks = [] ): array {
		$groups   = new Groups( $css );
		$known    = $groups->conditions ? $classes + Hints::parse( $css ) : [];
		$findings = [];
		foreach ( [ self::structure( $css ), self::hints( $css, $classes ), $groups->findings, $groups->unknown_blocks( $blocks ), $groups->unknown_conditions( $known ), ( new Design_Tokens( $css ) )->findings ] as $source ) {
			foreach ( $source as $finding ) {
				if ( count( $findings ) >= self::MOST ) {
					break;
				}
				$findings[] = $finding;
			}
		}
		usort( $findings, static fn ( array $a, array $b ): int => $a[1] <=> $b[1] );
		return $findings;
	}

	/**
	 * @return \Generator<Finding> What is unclosed, stray or out of place.
	 */
	public static function structure( string $css ): \Generator {
		$reader     = new Reader( $css );
		$open       = [];
		$may_import = true;
		$has_import = false;
		for ( $part = $reader->next(); Part::End !== $part; $part = $reader->next() ) {
			if ( $reader->broken ) {
				yield from self::faults_in( $reader->text, $reader->start );
			}
			if ( Part::Open === $part ) {
				$open[]     = $reader->end - 1;
				$may_import = false;
			} elseif ( Part::Close === $part ) {
				array_pop( $open );
			} elseif ( Part::Statement === $part ) {
				$name = $reader->at_rule_name();
				if ( 'import' === $name && ! $may_import ) {
					yield [ Problem::IgnoredImport, $reader->start, $reader->end ];
				}
				$has_import = $has_import || 'import' === $name;
				$may_import = $may_import && 'namespace' !== $name && ! ( 'layer' === $name && $has_import );
			}
		}
		foreach ( $open as $offset ) {
			yield [ Problem::UnclosedBrace, $offset, $offset + 1 ];
		}
	}

	/**
	 * @return \Generator<Finding>
	 */
	private static function faults_in( string $text, int $offset ): \Generator {
		$tokens = new Tokenizer( $text );
		$open   = [];
		for ( $token = $tokens->next(); Token::End !== $token; $token = $tokens->next() ) {
			// A mark ends with its line, or an unclosed comment would underline the rest of the stylesheet.
			$range   = [ $offset + $tokens->start, $offset + $tokens->start + strcspn( $tokens->text(), "\r\n" ) ];
			$change  = $token->depth_change();
			$problem = match ( true ) {
				Token::BadStr === $token, Token::Str === $token && $tokens->cut_short => Problem::UnclosedString,
				Token::BadUrl === $token, Token::Url === $token && $tokens->cut_short => Problem::BadUrl,
				Token::Comment === $token && $tokens->cut_short => Problem::UnclosedComment,
				Token::Semicolon === $token && ! $open => Problem::StraySemicolon,
				-1 === $change && ! $open => Problem::StrayCloser,
				default => null,
			};
			if ( $problem ) {
				yield [ $problem, ...$range ];
			} elseif ( 1 === $change ) {
				$open[] = [ strtr( $text[ $tokens->end - 1 ], '([{', ')]}' ), $range ];
			} elseif ( $open && -1 === $change && end( $open )[0] === $tokens->text() ) {
				array_pop( $open );
			}
		}
		foreach ( $open as [ $closer, $range ] ) {
			yield [ '}' === $closer ? Problem::UnclosedBrace : Problem::UnclosedBracket, ...$range ];
		}
	}

	/**
	 * @param array<array-key, mixed> $classes
	 * @return \Generator<Finding>
	 */
	private static function hints( string $css, array $classes ): \Generator {
		$unused = [];
		foreach ( Hints::locate( $css ) as [ 'name' => $name, 'start' => $start, 'length' => $length ] ) {
			if ( '' === $name ) {
				yield [ Problem::MalformedHint, $start, $start + $length ];
			} elseif ( ! isset( $classes[ $name ] ) ) {
				$unused[ $name ] = [ Problem::UnusedHint, $start, $start + $length ];
			}
		}
		yield from array_diff_key( $unused, $unused ? Class_Conditions::matching( Class_Conditions::in( $css ), $unused ) : [] );
	}
}
