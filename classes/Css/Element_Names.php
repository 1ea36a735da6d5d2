<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * The tags, ids and attribute names in selectors, each written as its own selector: `abbr`, `#top`, `[hidden]`.
 *
 * Only plain spellings count. One with an escape, a namespace or, for tags and attributes, a capital is never a reason to drop a rule.
 *
 * @internal
 */
final class Element_Names {

	/** What may stand before a tag. */
	private const BEFORE_TAG = ',>+~(' . Tokenizer::WHITESPACE;

	/**
	 * @return array<string, true>
	 * @throws Too_Deep Past the nesting limit.
	 */
	public static function in_stylesheet( string $css ): array {
		$names = [];
		foreach ( Selectors::in( $css ) as $selectors ) {
			$names += self::in_selector( $selectors );
		}
		return $names;
	}

	/**
	 * @return array<string, true> With a few too many, such as the `odd` of :nth-child().
	 */
	public static function in_selector( string $selector ): array {
		$names  = [];
		$tokens = new Tokenizer( $selector );
		for ( $token = $tokens->next(); Token::End !== $token; $token = $tokens->next() ) {
			$name   = self::at( $selector, $tokens, $token );
			$names += null === $name ? [] : [ $name => true ];
		}
		return $names;
	}

	/**
	 * The name that starts at the current token of a selector, or null.
	 */
	public static function at( string $selector, Tokenizer $tokens, Token $token ): ?string {
		$pattern = match ( $token ) {
			Token::Ident => 0 === $tokens->start || strspn( $selector, self::BEFORE_TAG, $tokens->start - 1, 1 ) ? '~\G[a-z][a-z\d-]*+(?![\w\\\\\x80-\xFF]|\s*+[|/])~' : null,
			Token::Hash => '~\G#[a-zA-Z][\w-]*+(?![\\\\\x80-\xFF])~',
			Token::OpenSquare => '~\G\[[a-z][a-z\d-]*+(?=\]|[\~^$*|]?=)~',
			default => null,
		};
		if ( null === $pattern || 1 !== preg_match( $pattern, $selector, $match, 0, $tokens->start ) ) {
			return null;
		}
		return Token::OpenSquare === $token ? "$match[0]]" : $match[0];
	}
}
