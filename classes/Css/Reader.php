<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * Reads the rule structure of a stylesheet, one part at a time, and builds no tree.
 *
 * It follows CSS Syntax Level 3 with nesting and error recovery: a bracket hides
 * every ; and } until its own closer, and between rules a stray ; belongs to the
 * next prelude. PCRE cuts an ordinary statement in one step. The Tokenizer cuts
 * whatever the pattern declines or fails on, so a PCRE limit only costs time.
 *
 * @internal
 */
final class Reader {

	public const MAX_DEPTH = 64;

	/** Text that reads the same wherever it stands: no comment, and no escape that could spell url. */
	private const ATOM = '[^{};()\[\]"\'\/\\\\]++|\/(?!\*)|\\\\[^\w\s]|"(?:[^"\\\\\n\r\f]++|\\\\[^\n\r\f])*+"|\'(?:[^\'\\\\\n\r\f]++|\\\\[^\n\r\f])*+\'';

	/** An opening parenthesis, unless it starts an unquoted URL that needs the Tokenizer. */
	private const PAREN = '(?:(?<![uU][rR][lL])\(|\((?=["\']|[\w.\/#?=&%:-]*+\)))';

	private const GROUP_1 = self::PAREN . '(?:' . self::ATOM . ')*+\)|\[(?:' . self::ATOM . ')*+\]';

	private const GROUP_2 = self::PAREN . '(?:' . self::ATOM . '|' . self::GROUP_1 . ')*+\)|\[(?:' . self::ATOM . ')*+\]';

	private const GROUP_3 = self::PAREN . '(?:' . self::ATOM . '|' . self::GROUP_2 . ')*+\)|\[(?:' . self::ATOM . ')*+\]';

	private const ORDINARY = '/\G(?:' . self::ATOM . '|' . self::GROUP_3 . ')*+(?=[{};])/';

	private const DECLARATION = '[ \t\n\r\f]*+(?=[a-zA-Z-])(?:' . self::ATOM . '|' . self::GROUP_3 . ')++';

	/** Whitespace and comments, but for licence comments. */
	private const GAP = '(?:[ \t\n\r\f]++|\/\*(?!!)[^*]*+\*++(?:[^\/*][^*]*+\*++)*+\/)*+';

	/** A style rule or keyframe that holds nothing but ordinary declarations. 1 is its prelude, and 2 its declarations. */
	private const FLAT_RULE = '/\G' . self::GAP . '(?![@\/<-])((?:' . self::ATOM . '|' . self::GROUP_3 . ')++)\{(' . self::DECLARATION . '(?:;' . self::DECLARATION . ')*+)(?:;' . self::GAP . ')?+\}/';

	/** Bounds the memory that one run of declarations takes. */
	private const MAX_RUN = 16384;

	/** The current part's text, without the whitespace around it and without its { or ;. */
	public string $text = '';

	/** Offset of the text in the stylesheet. */
	public int $start = 0;

	/** Offset after the part, its { or ; included. */
	public int $end = 0;

	/** What ended the part: {, ;, } (which is the next part) or '' (the stylesheet's end). */
	public string $terminator = '';

	/** Whether the text holds a syntax error. Such text is untrimmed and must be printed as it is. */
	public bool $broken = false;

	/** For Part::Open: the at-rule's lower-case name, or '' for a qualified rule. */
	public string $at_rule = '';

	/** The context of what comes next; after Part::Open that is the new block's. */
	public Context $context = Context::Rules;

	/** @var list<Context> The contexts around the current one. */
	private array $outer = [];

	/** Where the last comment ended. */
	private int $comment_end = -1;

	private readonly Tokenizer $tokens;

	public function __construct( private readonly string $css ) {
		$this->tokens = new Tokenizer( $css );
		$this->end    = str_starts_with( $css, "\u{FEFF}" ) ? 3 : 0;
	}

	/**
	 * Moves to the next part. Blocks that the text leaves open get no Part::Close.
	 *
	 * @phpstan-impure
	 * @throws Too_Deep Past the nesting limit.
	 */
	public function next(): Part {
		$at           = $this->end + strspn( $this->css, Tokenizer::WHITESPACE, $this->end );
		$first        = $this->css[ $at ] ?? '';
		$this->start  = $at;
		$this->broken = false;

		if ( '' === $first ) {
			$this->end = $at;
			return Part::End;
		}
		if ( '}' === $first && $this->outer ) {
			$this->end     = $at + 1;
			$this->context = array_pop( $this->outer );
			return Part::Close;
		}
		if ( '/' === $first || ( ! $this->outer && ( '<' === $first || '-' === $first ) ) ) {
			$this->tokens->end = $at;
			$token             = $this->tokens->next();
			// The stylesheet ignores <!-- and --> between its rules, as it does comments.
			if ( Token::Comment === $token || Token::Cdo === $token || Token::Cdc === $token ) {
				$this->text   = $this->tokens->text();
				$this->end    = $this->tokens->end;
				$this->broken = $this->tokens->cut_short;

				$this->comment_end = $this->end;
				return Part::Comment;
			}
		}

		if ( 1 === preg_match( self::ORDINARY, $this->css, $match, 0, $at ) ) {
			$stop       = $at + strlen( $match[0] );
			$terminator = $this->css[ $stop ];
			$this->text = rtrim( $match[0], Tokenizer::WHITESPACE );
			// The commonest part by far: a style rule that is not nested.
			if ( '{' === $terminator && Context::Rules === $this->context && '@' !== $first && count( $this->outer ) < self::MAX_DEPTH ) {
				$this->terminator = '{';
				$this->end        = $stop + 1;
				$this->at_rule    = '';
				$this->outer[]    = Context::Rules;
				$this->context    = Context::Style;
				return Part::Open;
			}
			if ( $this->ends_statement( $terminator ) ) {
				return $this->finish( $stop );
			}
		}
		return $this->finish( $this->cut_by_tokens() );
	}

	/**
	 * Takes the next rule in one step if it has only ordinary declarations, as most rules do. Call it where only rules may stand.
	 *
	 * @phpstan-impure
	 * @return array{string, string}|null Its prelude and its declarations, with the whitespace around them.
	 */
	public function take_flat_rule(): ?array {
		// The pattern has passed over this comment and failed. A new try after each of a long row would read the row again.
		if ( $this->end === $this->comment_end || count( $this->outer ) >= self::MAX_DEPTH || 1 !== preg_match( self::FLAT_RULE, $this->css, $match, 0, $this->end ) ) {
			return null;
		}
		$this->end += strlen( $match[0] );
		return [ $match[1], $match[2] ];
	}

	/**
	 * Takes the ordinary declarations that come next in a style rule in one step, which is faster than next().
	 *
	 * @phpstan-impure
	 * @return string Them, without the last one's semicolon.
	 */
	public function take_declarations(): string {
		$window = substr( $this->css, $this->end, strcspn( $this->css, '}', $this->end, self::MAX_RUN ) );
		if ( 1 !== preg_match( '/^(?:' . self::DECLARATION . ';)++/', $window, $match ) ) {
			return '';
		}
		$this->end += strlen( $match[0] );
		return substr( $match[0], 0, -1 );
	}

	/**
	 * @param string $declarations As take_flat_rule() and take_declarations() give them.
	 * @return list<string>|null Each with the whitespace around it, or null if PCRE fails.
	 */
	public static function split_declarations( string $declarations ): ?array {
		// Only a string or an escape can hide a semicolon here.
		if ( ! str_contains( $declarations, '"' ) && ! str_contains( $declarations, "'" ) && ! str_contains( $declarations, '\\' ) ) {
			return explode( ';', $declarations );
		}
		return preg_match_all( '/\G(' . self::DECLARATION . ');?/', $declarations, $matches ) ? $matches[1] : null;
	}

	/**
	 * Moves to the Part::Close that leaves this many blocks.
	 *
	 * @phpstan-impure
	 * @return bool False if the text ended first.
	 */
	public function skip_blocks( int $depth ): bool {
		while ( $depth > 0 ) {
			$part = $this->next();
			if ( Part::End === $part ) {
				return false;
			}
			$depth += (int) ( Part::Open === $part ) - (int) ( Part::Close === $part );
		}
		return true;
	}

	/**
	 * The lower-case name of the at-rule that the current part starts with, or ''.
	 */
	public function at_rule_name(): string {
		if ( '@' !== $this->css[ $this->start ] ) {
			return '';
		}
		// By far the commonest, and known without the Tokenizer.
		if ( '@media ' === substr( $this->css, $this->start, 7 ) ) {
			return 'media';
		}
		$tokens = new Tokenizer( $this->css, $this->start );
		return Token::AtKeyword === $tokens->next() ? Identifier::keyword( substr( $tokens->text(), 1 ) ) : '';
	}

	private function finish( int $stop ): Part {
		$this->terminator = $this->css[ $stop ] ?? '';
		$this->end        = '{' === $this->terminator || ';' === $this->terminator ? $stop + 1 : $stop;
		if ( '{' !== $this->terminator ) {
			return Part::Statement;
		}
		if ( count( $this->outer ) >= self::MAX_DEPTH ) {
			throw new Too_Deep( $stop );
		}
		$this->at_rule = $this->at_rule_name();
		$this->outer[] = $this->context;
		$this->context = '' === $this->at_rule && $this->may_open_value() ? Context::Value : $this->context->inside( $this->at_rule );
		return Part::Open;
	}

	/**
	 * Whether a {, } or ; outside all brackets ends the current part.
	 */
	private function ends_statement( string $byte ): bool {
		$rules_only = $this->context->has_only_rules();
		return match ( $byte ) {
			'{' => $rules_only || ! $this->is_custom_property(),
			';' => ! $rules_only || '' !== $this->at_rule_name(),
			default => [] !== $this->outer,
		};
	}

	private function may_open_value(): bool {
		$text = $this->text;
		if ( $this->context->has_only_rules() ) {
			return false;
		}
		if ( ! $this->context->has_selectors() ) {
			return str_contains( $text, ':' );
		}
		// An odd number of backslashes escapes the colon.
		return str_ends_with( $text, ':' ) && 1 === ( strlen( $text ) - strlen( rtrim( substr( $text, 0, -1 ), '\\' ) ) ) % 2;
	}

	private function is_custom_property(): bool {
		if ( ! strspn( $this->css, '-\\', $this->start, 1 ) ) {
			return false;
		}
		$tokens = new Tokenizer( $this->css, $this->start );
		if ( Token::Ident !== $tokens->next() || ! str_starts_with( Identifier::decode( $tokens->text() ), '--' ) ) {
			return false;
		}
		do {
			$token = $tokens->next();
		} while ( Token::Whitespace === $token || Token::Comment === $token );
		return Token::Colon === $token;
	}

	/**
	 * Finds the current part's terminator token by token.
	 */
	private function cut_by_tokens(): int {
		$tokens      = $this->tokens;
		$tokens->end = $this->start;
		$text_end    = $this->start;
		$closers     = [];
		$ends        = [];

		for ( $token = $tokens->next(); Token::End !== $token; $token = $tokens->next() ) {
			$byte = $this->css[ $tokens->start ];
			if ( ! $closers && ( Token::OpenCurly === $token || Token::CloseCurly === $token || Token::Semicolon === $token ) ) {
				$ends[ $byte ] ??= $this->ends_statement( $byte );
				if ( $ends[ $byte ] ) {
					break;
				}
				$this->broken = $this->broken || Token::OpenCurly !== $token;
			}
			match ( $token ) {
				Token::Func, Token::OpenParen => $closers[] = Token::CloseParen,
				Token::OpenSquare => $closers[]             = Token::CloseSquare,
				Token::OpenCurly => $closers[]              = Token::CloseCurly,
				Token::CloseParen, Token::CloseSquare, Token::CloseCurly => end( $closers ) === $token ? array_pop( $closers ) : $this->broken = true,
				Token::BadStr, Token::BadUrl => $this->broken = true,
				Token::Delim => $this->broken                 = $this->broken || '\\' === $byte,
				default => null,
			};
			if ( count( $closers ) > self::MAX_DEPTH ) {
				throw new Too_Deep( $tokens->start );
			}
			// A licence comment counts as text, so that it is not trimmed away.
			if ( Token::Whitespace !== $token && ( Token::Comment !== $token || '!' === ( $this->css[ $tokens->start + 2 ] ?? '' ) ) ) {
				$text_end = $tokens->end;
			}
		}

		$this->broken = $this->broken || $closers || $tokens->cut_short;
		$this->text   = substr( $this->css, $this->start, ( $this->broken ? $tokens->start : $text_end ) - $this->start );
		return $tokens->start;
	}
}
