<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * Finds the signs that a file is not the CSS it was meant to be: an error page, a download that was cut off, or an unfinished merge in git.
 *
 * @internal
 */
final class Syntax_Errors {

	/** Bounds the memory that a file of nothing but errors takes. */
	private const MOST = 5000;

	private const CONFLICT_MARKER = '/^(?:<{7} .*|>{7} .*)/m';

	/** With the star that old stylesheets have for Internet Explorer. */
	private const DECLARATION = '/^\*?(?:[\w\x80-\xFF-]++|\\\\.)++\s*+:/';

	/** No selector has these outside its brackets. */
	private const NEVER_IN_SELECTOR = '<=!/$';

	/** These may lack their semicolon at the end of the text. */
	private const WITHOUT_BLOCK = [ 'import', 'layer', 'namespace', 'charset' ];

	/**
	 * @return array{int, string}|null The offset and the line of the first error that the earlier text lacks.
	 * @throws Too_Deep Past the nesting limit.
	 */
	public static function first_new( string $css, string $earlier ): ?array {
		$errors = self::in( $css );
		try {
			$known = $errors ? array_count_values( self::in( $earlier ) ) : [];
		} catch ( Too_Deep ) {
			$known = [];
		}
		foreach ( $errors as $offset => $line ) {
			// Each old error excuses one.
			if ( empty( $known[ $line ] ) ) {
				return [ $offset, $line ];
			}
			--$known[ $line ];
		}
		return null;
	}

	/**
	 * @return array<int, string> Offset => the text that is wrong, as far as it stands on that line.
	 */
	private static function in( string $css ): array {
		preg_match_all( self::CONFLICT_MARKER, $css, $markers, PREG_OFFSET_CAPTURE );
		$offsets = [ ...array_column( $markers[0], 1 ), ...new \LimitIterator( self::misshapen( $css ), 0, self::MOST ) ];
		foreach ( new \LimitIterator( Linter::structure( $css ), 0, self::MOST ) as [ $problem, $offset ] ) {
			// An open brace is known by its selector, since all that follows it may change.
			if ( Problem::IgnoredImport !== $problem ) {
				$offsets[] = Problem::UnclosedBrace === $problem ? self::start_of_statement( $css, $offset ) : $offset;
			}
		}
		sort( $offsets );
		$lines = array_map( static fn ( int $offset ): string => rtrim( substr( $css, $offset, 1 + strcspn( $css, "\r\n{;", $offset + 1, 80 ) ) ), $offsets );
		return array_combine( $offsets, $lines );
	}

	private static function start_of_statement( string $css, int $brace ): int {
		$before = substr( $css, max( 0, $brace - 80 ), min( 80, $brace ) );
		return $brace - strlen( ltrim( substr( $before, strlen( $before ) - strcspn( strrev( $before ), "\r\n{};" ) ) ) );
	}

	/**
	 * @return \Generator<int> The offset of each selector or statement that has no shape that CSS knows.
	 */
	private static function misshapen( string $css ): \Generator {
		$reader = new Reader( $css );
		do {
			$around = $reader->context;
			$part   = $reader->next();
			$is_odd = match ( $part ) {
				Part::Open => '' === $reader->at_rule && Context::Value !== $reader->context && Context::Unknown !== $around && ! self::may_be_selector( $reader->text ),
				Part::Statement => ! self::may_be_statement( $reader, $around ),
				default => false,
			};
			if ( $is_odd && ! $reader->broken ) {
				yield $reader->start;
			}
		} while ( Part::End !== $part );
	}

	private static function may_be_selector( string $text ): bool {
		$tokens = new Tokenizer( false === strpbrk( $text, self::NEVER_IN_SELECTOR ) ? '' : $text );
		$depth  = 0;
		for ( $token = $tokens->next(); Token::End !== $token; $token = $tokens->next() ) {
			$depth += $token->depth_change();
			if ( ! $depth && Token::Delim === $token && str_contains( self::NEVER_IN_SELECTOR, $tokens->text() ) ) {
				return false;
			}
		}
		return '' !== $text;
	}

	private static function may_be_statement( Reader $reader, Context $around ): bool {
		if ( '' !== $reader->at_rule_name() ) {
			return '' !== $reader->terminator || in_array( $reader->at_rule_name(), self::WITHOUT_BLOCK, true );
		}
		if ( $around->has_only_rules() ) {
			return false;
		}
		return '' === $reader->text || Context::Unknown === $around || Context::Value === $around || 1 === preg_match( self::DECLARATION, Comments::strip( $reader->text ) );
	}
}
