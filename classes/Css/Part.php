<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * The pieces that the Reader cuts a stylesheet into.
 *
 * @internal
 */
enum Part {

	/** A prelude and the { after it. */
	case Open;

	/** The } of a block. */
	case Close;

	/** A declaration, an at-rule with no block, or text that browsers skip. */
	case Statement;

	/** A comment between the other parts. */
	case Comment;

	case End;
}
