<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Markup;

/**
 * Tells WordPress's own class names from a site's.
 *
 * @internal
 */
final class Core_Classes {

	private const IN_CONTENT = '/^(?:wp-.*|wp_.*|blocks-gallery-.*|align(?:left|right|center|none|wide|full)|(?:size|attachment)-(?:thumbnail|medium|medium_large|large|full|post-thumbnail)|columns-(?:\d+|default)'
		. '|has-(?:.+-(?:color|background|font-size|font-family)|text-align-.+|background(?:-dim.*|-gradient)?|custom-.+|drop-cap|fixed-layout|nested-images|parallax|media-on-the-.+|alpha-channel-opacity|css-opacity|global-padding|icon-color|visible-labels|.+-icon-size|aspect-ratio)'
		. '|is-(?:(?:style|layout|type|provider|position|content-justification|vertically-aligned)-.+|(?:not-)?stacked-on-mobile|cropped|resized|light|repeated|image-fill(?:-element)?|nowrap|vertical|horizontal)'
		. '|are-vertically-aligned-.+|items-justified-.+|screen-reader-text|tag-cloud-link|more-link|privacy-policy-tutorial)$/';

	private const IN_TEMPLATES = '/^(?:home|blog|archive|date|search(?:-(?:no-)?results|-form|-field|-submit)?|paged(?:-\d+)?|attachment|error404|single(?:-.+)?|page|page-(?:id-\d+|template.*|parent|child|numbers)|post|post(?:id)?-\d+|post-(?:type-archive.*|template.*|password-.+)|hentry|sticky|has-post-thumbnail'
		. '|(?:category|tag|author)(?:-.+)?|(?:tax|term)-.+|type-(?:post|page|attachment)|status-(?:publish|private|draft)|format-(?:standard|aside|gallery|link|image|quote|status|video|audio|chat)|rtl|logged-in|admin-bar|(?:no-)?customize-support|custom-(?:background|logo(?:-link)?)'
		. '|menu|sub-menu|menu-item(?:-.+)?|current[-_](?:menu|page|cat).*|page_item|cat-item.*|children|widget(?:_.+)?|gallery(?:-(?:item|icon|caption|columns-\d+|size-.+))?|comment(?:-.+)?|bypostauthor|avatar|entry-content|skip-link|dashicons(?:-.+)?|ab-.+)$/';

	/** Names that a site may well use too, and that some version of a core block makes from its settings. */
	private const BY_BLOCK = [
		'core/accordion-heading' => 'has-icon(?:-left|-right)?',
		'core/accordion-item'    => 'is-open',
		'core/button'            => 'no-border-radius',
		'core/columns'           => 'has-\d+-columns',
		'core/cover'             => 'has-(?:left|center|right)-content',
		'core/cover-image'       => 'has-(?:left|center|right)-content',
		'core/paragraph'         => 'is-(?:small|regular|normal|medium|large|larger|huge)-text',
		'core/quote'             => 'is-large|blocks-quote-style-\d+',
		'core/video'             => 'intrinsic-ignore',
	];

	public static function is_core_block( string $block ): bool {
		return str_starts_with( $block, 'core/' ) || str_starts_with( $block, 'core-embed/' );
	}

	/**
	 * Whether a core block is known to make this class from its settings.
	 */
	public static function is_derived_by( string $block, string $name ): bool {
		return isset( self::BY_BLOCK[ $block ] ) && 1 === preg_match( '/^(?:' . self::BY_BLOCK[ $block ] . ')$/', $name );
	}

	/**
	 * Whether a name has the form of those that core's blocks make.
	 */
	public static function may_be_derived( string $name ): bool {
		return 1 === preg_match( '/^(?:(?:wp|has|is|are|size|columns|blocks|items-justified|form-notification)-|align)/', $name );
	}

	/**
	 * Whether the editor writes this class into content.
	 */
	public static function is_generated( string $name ): bool {
		return 1 === preg_match( self::IN_CONTENT, $name );
	}

	/**
	 * Whether WordPress may print this class although no content has it. A block style is printed only where it is chosen.
	 */
	public static function is_printed( string $name ): bool {
		return self::is_own( $name ) && ! str_starts_with( $name, 'is-style-' );
	}

	/**
	 * Whether WordPress writes this class anywhere on a page, as body_class() and menus do.
	 */
	public static function is_own( string $name ): bool {
		return self::is_generated( $name ) || 1 === preg_match( self::IN_TEMPLATES, $name );
	}
}
