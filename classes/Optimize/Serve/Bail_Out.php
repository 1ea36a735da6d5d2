<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Serve;

/**
 * Why the server guard leaves a page with the full stylesheet. The front page check reads it from a header.
 *
 * @internal
 */
enum Bail_Out: string {

	/** Only a request with Response::AS_VISITOR gets it. Its value is a case's, or SERVED. */
	public const HEADER = 'X-Kntnt-Global-Styles';

	public const SERVED = 'served';

	case NoStylesheet = 'no-stylesheet';
	case NoScripts    = 'no-scripts';
	case Preview      = 'preview';
	case NoBuffer     = 'no-buffer';
	case NoIndex      = 'no-index';
	case NoVariant    = 'no-variant';
	case OtherPage    = 'other-page';
	case NotPrinted   = 'not-printed';
	case NoLink       = 'no-link';
	case PinnedFile   = 'pinned-file';
	case NoDocument   = 'no-document';
	case NeedsMore    = 'needs-more';
	case Error        = 'error';

	public function message(): string {
		return match ( $this ) {
			self::NoStylesheet => __( 'The stylesheet is empty.', 'kntnt-global-styles' ),
			self::NoScripts => __( 'The plugin’s scripts are missing. Install it again.', 'kntnt-global-styles' ),
			self::Preview => __( 'The page is shown as a preview.', 'kntnt-global-styles' ),
			self::NoBuffer => __( 'The site has switched off WordPress’s output buffer, or a plugin ends it early.', 'kntnt-global-styles' ),
			self::NoIndex => __( 'Not all content is indexed yet.', 'kntnt-global-styles' ),
			self::NoVariant => __( 'The optimized stylesheet is not built yet.', 'kntnt-global-styles' ),
			self::OtherPage => __( 'They get another page in place of the front page, as with a login wall or a coming-soon page.', 'kntnt-global-styles' ),
			self::NotPrinted => __( 'A plugin or the theme takes our stylesheet off the front page, as coming-soon pages and plugins that combine CSS do.', 'kntnt-global-styles' ),
			self::NoLink => __( 'The front page has no link to our file: a plugin or the theme renames or copies it. Exclude “kntnt-global-styles” from any plugin that minifies CSS.', 'kntnt-global-styles' ),
			self::PinnedFile => __( 'The front page names our file in a way that we cannot change.', 'kntnt-global-styles' ),
			self::NoDocument => __( 'The front page is not a whole HTML document.', 'kntnt-global-styles' ),
			self::NeedsMore => __( 'The front page needs more than the optimized stylesheet has.', 'kntnt-global-styles' ),
			self::Error => __( 'An error occurred, and is in the site’s error log.', 'kntnt-global-styles' ),
		};
	}
}
