<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * Tells whether a selector can match nothing because it needs a class that is not in use,
 * or a tag, an id or an attribute that no element has.
 *
 * Only those, and & when its parent can match nothing, are ever a reason. Inside :not() and
 * any function that we do not know, nothing is.
 *
 * @internal
 */
final class Selector_Judge {

	/** The functions that match only if one of their arguments does. */
	private const NEEDS_ONE = [ 'is(', 'where(', 'has(', 'matches(', '-webkit-any(', '-moz-any(' ];

	private const NAME = '(?:--|-?(?:[a-z_\x80-\xFF]|\\\\[\da-f]{1,6}\ ?|\\\\[^\s\da-f]))(?:[\w\x80-\xFF-]|\\\\[\da-f]{1,6}\ ?|\\\\[^\s\da-f])*+';

	/** Selectors in the syntax that every browser has long accepted. */
	private const SURELY_VALID = '/(?(DEFINE)
			(?<name>' . self::NAME . ')
			(?<simple>[.\#](?&name) | \[[a-z][a-z-]*+(?:[~|^$*]?=(?:(?&name)|"[^"\\\\]*+"))?\]
				| :(?:hover|focus(?:-within|-visible)?|active|visited|link|target|checked|disabled|enabled|required|optional|valid|invalid|indeterminate|placeholder-shown|empty|root|(?:first|last|only)-(?:child|of-type))(?![\w(-])
				| :nth-(?:last-)?(?:child|of-type)\((?:odd|even|\d+|-?\d*n(?:\ ?\+\ ?\d+)?)\)
				| :not\((?&compound)\))
			(?<compound>(?:(?&name)|\*)(?&simple)*+ | (?&simple)++)
		)
		^\s*+(?&compound)(?:(?:\ ?[>+~]\ ?|\ )(?&compound))*+(?:::?(?:before|after|first-line|first-letter)|::(?:placeholder|selection|marker))?\s*+$/ixD';

	/**
	 * @param array<array-key, mixed> $used   Keyed by the classes in use.
	 * @param array<string, mixed>    $absent Keyed by the Element_Names that are not.
	 */
	public function __construct( private readonly array $used, private readonly array $absent = [] ) {}

	/**
	 * @param string $selector       One member of a list.
	 * @param bool   $parent_is_dead Whether it is nested in a rule that can match nothing.
	 */
	public function is_dead( string $selector, bool $parent_is_dead ): bool {
		// A nested selector without & starts with one.
		return ( $parent_is_dead && ! str_contains( $selector, '&' ) ) || $this->all_dead( $selector, new Tokenizer( $selector ), $parent_is_dead );
	}

	/**
	 * Whether a scope rule's prelude names roots, of which there can be none.
	 */
	public function has_no_root( string $prelude ): bool {
		$tokens = new Tokenizer( $prelude );
		do {
			$token = $tokens->next();
		} while ( in_array( $token, [ Token::AtKeyword, Token::Whitespace, Token::Comment ], true ) );
		return Token::OpenParen === $token && $this->all_dead( $prelude, $tokens, false );
	}

	/**
	 * Only such a member may leave a list: one that is invalid in some browser voids the whole rule there.
	 */
	public static function is_surely_valid( string $selector ): bool {
		return 1 === preg_match( self::SURELY_VALID, $selector );
	}

	/**
	 * Reads a list up to its closing parenthesis, or the end.
	 */
	private function all_dead( string $source, Tokenizer $tokens, bool $parent_is_dead ): bool {
		$all      = true;
		$is_dead  = false;
		$previous = '';
		for ( $token = $tokens->next(); Token::End !== $token && Token::CloseParen !== $token; $token = $tokens->next() ) {
			$text    = $tokens->text();
			$is_dead = $is_dead || ( $this->absent && isset( $this->absent[ Element_Names::at( $source, $tokens, $token ) ?? '' ] ) );
			if ( Token::Comma === $token ) {
				$all     = $all && $is_dead;
				$is_dead = false;
			} elseif ( Token::Ident === $token && '.' === $previous ) {
				$is_dead = $is_dead || ! isset( $this->used[ Identifier::decode( $text ) ] );
			} elseif ( '&' === $text ) {
				$is_dead = $is_dead || $parent_is_dead;
			} elseif ( 1 === $token->depth_change() ) {
				$is_dead = $this->is_dead_group( $source, $tokens, ':' === $previous ? Identifier::keyword( $text ) : '', $parent_is_dead ) || $is_dead;
			}
			$previous = Token::Comment === $token ? $previous : $text;
		}
		return $all && $is_dead;
	}

	/**
	 * Reads a bracket to its end.
	 */
	private function is_dead_group( string $source, Tokenizer $tokens, string $pseudo_class, bool $parent_is_dead ): bool {
		if ( in_array( $pseudo_class, self::NEEDS_ONE, true ) ) {
			return $this->all_dead( $source, $tokens, $parent_is_dead );
		}
		$takes_of = 'nth-child(' === $pseudo_class || 'nth-last-child(' === $pseudo_class;
		for ( $depth = 1; $depth > 0; $depth += Token::End === $token ? -$depth : $token->depth_change() ) {
			$token = $tokens->next();
			if ( $takes_of && 1 === $depth && Token::Ident === $token && 'of' === Identifier::keyword( $tokens->text() ) ) {
				return $this->all_dead( $source, $tokens, $parent_is_dead );
			}
		}
		return false;
	}
}
