<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage;

defined( 'ABSPATH' ) || exit;

/**
 * What a stored text is.
 *
 * @internal
 */
enum Format {
	/** HTML, with or without blocks. */
	case Markup;

	case Names;

	/** Class names, of which WordPress keeps only letters, digits, - and _. */
	case Plain_Names;

	case Css;

	/** JSON of WordPress's own, with HTML or CSS in its strings. */
	case Json;

	/** A plugin's data. Classes in it count as used, and are never changed. */
	case Unknown;
}
