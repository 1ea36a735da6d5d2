<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * The kinds of mistake that the server finds.
 *
 * @internal
 */
enum Problem {
	case UnclosedBrace;
	case UnclosedBracket;
	case UnclosedString;
	case UnclosedComment;
	case BadUrl;
	case StrayCloser;
	case StraySemicolon;
	case MalformedHint;
	case UnusedHint;
	case BadChoose;
	case NoBlocks;
	case UnknownBlock;
	case NoCondition;
	case UnknownCondition;
	case OutsideGroup;
	case MalformedToken;
	case TakenToken;
	case IgnoredImport;
	case MissingFile;
}
