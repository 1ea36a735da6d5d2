<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css\Merge;

/**
 * Whose text it is: the one that is being saved, or the one that is stored.
 *
 * @internal
 */
enum Side: string {
	case Mine   = 'mine';
	case Theirs = 'theirs';

	public function other(): self {
		return self::Mine === $this ? self::Theirs : self::Mine;
	}
}
