<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Markup;

/**
 * Tells the tags, ids and attributes that any WordPress page may have from those that content brings.
 *
 * Names are written as selectors: `abbr`, `#top`, `[hidden]`.
 *
 * @internal
 */
final class Usual_Markup {

	/** What templates and core print, and what the browser adds by itself, as `tbody`. */
	private const TAGS = 'html|head|body|title|meta|link|script|style|noscript|header|footer|main|nav|section|article|aside|div|span|p|br|a|ul|li|h1|h2|h3|img|figure|svg|path|time|strong|em|form|label|input|button|tbody|tr|colgroup';

	/** Likewise, and the states that the browser and scripts set, as `open`. */
	private const ATTRIBUTES = 'class|id|style|href|src|alt|title|rel|target|type|name|value|for|role|lang|dir|width|height|tabindex|open|hidden|inert|disabled|checked|selected|aria-[\w-]+|data-wp-[\w-]+';

	public static function has( string $name ): bool {
		return 1 === preg_match( '/^(?:' . self::TAGS . '|\[(?:' . self::ATTRIBUTES . ')\]|#wp-.+)$/', $name );
	}

	/**
	 * The other names in some content. It is a quick search, since the guards catch what it misses.
	 *
	 * @return array<string, true>
	 */
	public static function others_in( string $html ): array {
		preg_match_all( '/<\K(?!(?:' . self::TAGS . ')[\s\/>])[a-z][a-z\d-]*+/', $html, $tags );
		preg_match_all( '/\s\K(?!(?:' . self::ATTRIBUTES . ')=)[a-z][a-z\d-]*+(?==["\'])/', $html, $attributes );
		preg_match_all( '/\sid=["\']\K[a-zA-Z][\w-]*+/', $html, $ids );
		return array_fill_keys( [ ...$tags[0], ...preg_filter( '/.+/', '[$0]', $attributes[0] ), ...preg_filter( '/^/', '#', $ids[0] ) ], true );
	}
}
