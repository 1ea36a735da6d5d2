<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * The kinds of token in CSS Syntax Level 3, and comments.
 *
 * @internal
 */
enum Token {
	case Whitespace;
	case Comment;
	case Ident;
	case Func;
	case AtKeyword;
	case Hash;
	case Str;
	case BadStr;
	case Url;
	case BadUrl;
	case Number;
	case Percentage;
	case Dimension;
	case Delim;
	case Cdo;
	case Cdc;
	case Colon;
	case Semicolon;
	case Comma;
	case OpenSquare;
	case CloseSquare;
	case OpenParen;
	case CloseParen;
	case OpenCurly;
	case CloseCurly;
	case End;

	/**
	 * 1 for a token that opens a bracket, -1 for one that closes one, or else 0.
	 */
	public function depth_change(): int {
		return match ( $this ) {
			self::Func, self::OpenParen, self::OpenSquare, self::OpenCurly => 1,
			self::CloseParen, self::CloseSquare, self::CloseCurly => -1,
			default => 0,
		};
	}
}
