<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css\Merge;

/**
 * What a Node is.
 *
 * @internal
 */
enum Kind {

	/** A style rule, or an at-rule with a block. */
	case Rule;

	/** A declaration, an at-rule with no block, or text that browsers skip. */
	case Statement;

	case Comment;

	/** A line of a comment. */
	case Line;
}
