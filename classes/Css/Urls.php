<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * Finds a stylesheet's URLs, and makes the relative ones absolute for use outside its own file.
 *
 * @internal
 */
final class Urls {

	/** The functions in which a string is a URL. */
	private const URL_FUNCTIONS = [ 'url(', 'src(', 'image(', 'image-set(', '-webkit-image-set(' ];

	/**
	 * @param string $base The absolute URL of the stylesheet's file.
	 */
	public static function rebase( string $css, string $base ): string {
		$edits = new Edits( $css );
		foreach ( self::in( $css ) as [ $url, $start, $end ] ) {
			$edits->replace( $start, $end - $start, self::rebased( $url, substr( $css, $start, $end - $start ), $base ) );
		}
		return $edits->result();
	}

	/**
	 * @return \Generator<array{string, int, int}> Each URL, with the byte range of its string or its `url()`.
	 */
	public static function in( string $css ): \Generator {
		if ( 0 === preg_match( '/url\(|src\(|image(?:-set)?\(|@import|\\\\/i', $css ) ) {
			return;
		}
		$tokens    = new Tokenizer( $css );
		$functions = [];
		$at_rule   = '';
		for ( $token = $tokens->next(); Token::End !== $token && ! $tokens->cut_short; $token = $tokens->next() ) {
			match ( $token ) {
				Token::Func, Token::OpenParen => $functions[]  = Identifier::keyword( $tokens->text() ),
				Token::CloseParen => array_pop( $functions ),
				Token::AtKeyword => $at_rule                   = Identifier::keyword( $tokens->text() ),
				Token::Semicolon, Token::OpenCurly => $at_rule = '',
				default => null,
			};
			$is_url = Token::Url === $token
				|| ( Token::Str === $token && ( $functions ? in_array( end( $functions ), self::URL_FUNCTIONS, true ) : '@import' === $at_rule ) );
			// A namespace is a name that only looks like a URL.
			if ( $is_url && '@namespace' !== $at_rule ) {
				$inside = substr( $tokens->text(), Token::Url === $token ? strcspn( $tokens->text(), '(' ) + 1 : 1, -1 );
				yield [ trim( Identifier::decode( $inside ), Tokenizer::WHITESPACE ), $tokens->start, $tokens->end ];
			}
		}
	}

	private static function rebased( string $url, string $text, string $base ): string {
		// Empty and fragment-only URLs refer to the document, not to the stylesheet.
		if ( '' === $url || 0 !== preg_match( '~^(?:#|//|[a-z][a-z\d+.-]*+:)~i', $url ) ) {
			return $text;
		}
		$file   = substr( $base, 0, strcspn( $base, '?#' ) );
		$host   = strpos( $file, '//' );
		$prefix = match ( $url[0] ) {
			'/' => false === $host ? '' : substr( $file, 0, $host + 2 + strcspn( $file, '/', $host + 2 ) ),
			'?' => $file,
			default => substr( $file, 0, (int) strrpos( $file, '/' ) + 1 ),
		};
		$quoted = '"' . str_replace( [ "\n", "\r", "\f" ], [ '', '', '%0C' ], addcslashes( $prefix . $url, '"\\' ) ) . '"';
		return strspn( $text, '"\'', 0, 1 ) ? $quoted : "url($quoted)";
	}
}
