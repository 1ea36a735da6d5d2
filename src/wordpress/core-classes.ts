/**
 * Tells WordPress's own class names from a site's. `classes/Markup/Core_Classes.php` is its twin, and both are tested on the same cases.
 */
const IN_CONTENT = new RegExp(
	`^(?:${ [
		'wp[-_].*|blocks-gallery-.*|align(?:left|right|center|none|wide|full)|(?:size|attachment)-(?:thumbnail|medium|medium_large|large|full|post-thumbnail)|columns-(?:\\d+|default)',
		'has-(?:.+-(?:color|background|font-size|font-family)|text-align-.+|background(?:-dim.*|-gradient)?|custom-.+|drop-cap|fixed-layout|nested-images|parallax|media-on-the-.+|alpha-channel-opacity|css-opacity|global-padding|icon-color|visible-labels|.+-icon-size|aspect-ratio)',
		'is-(?:(?:style|layout|type|provider|position|content-justification|vertically-aligned)-.+|(?:not-)?stacked-on-mobile|cropped|resized|light|repeated|image-fill(?:-element)?|nowrap|vertical|horizontal)',
		'are-vertically-aligned-.+|items-justified-.+|screen-reader-text|tag-cloud-link|more-link|privacy-policy-tutorial',
	].join( '|' ) })$`
);

/** Whether the editor writes this class into content. */
export const isGenerated = ( name: string ): boolean => IN_CONTENT.test( name );

/** Whether a name has the form of those that core's blocks make. A site may use it too. */
export const mayBeDerived = ( name: string ): boolean =>
	/^(?:(?:wp|has|is|are|size|columns|blocks|items-justified|form-notification)-|align)/.test(
		name
	);

/** Whether WordPress makes this class for one block. It changes with the block's settings or its place on the page. */
export const isForOneBlock = ( name: string ): boolean =>
	/^(?:wp-(?:container|elements|custom-css|states|settings|duotone-unset)-.+|is-style-.+--\d+)$/.test(
		name
	);

/** Whether this class gives a block a preset colour or font. */
export const isPreset = ( name: string ): boolean =>
	/^has-.+-(?:color|background|font-size|font-family)$/.test( name );

/** Of the classes for one block, these carry its link colours and states, its layout, and its own CSS. */
export const isForElements = ( name: string ): boolean =>
	name.startsWith( 'wp-elements-' );
export const isForLayout = ( name: string ): boolean =>
	name.startsWith( 'wp-container-' );
export const isForOwnCss = ( name: string ): boolean =>
	name.startsWith( 'wp-custom-css-' );
