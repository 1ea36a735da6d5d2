/** The element that core puts a theme's styles for the editor on. */
export const CANVAS = '.editor-styles-wrapper';

/** What core puts before each selector where the canvas has no iframe. */
export const CANVAS_SCOPE = `:where(${ CANVAS })`;

export const ANY_BLOCK = '[data-block]';

/** Text that can be typed in. */
export const RICH_TEXT = '.rich-text';

export const APPENDER = '.block-list-appender';

export const blockSelector = ( clientId?: string | null ): string =>
	`[data-block="${ clientId }"]`;

/** The block that an element is, or is a part of. */
export const clientIdAround = (
	element?: Element | null
): string | undefined =>
	element?.closest< HTMLElement >( ANY_BLOCK )?.dataset.block;

/** The document that shows the working text: the canvas's iframe, the site preview, or this one where there is neither. */
export const canvasDocument = (): Document =>
	document.querySelector< HTMLIFrameElement >(
		'iframe[name="editor-canvas"],iframe[name="kntnt-global-styles"]'
	)?.contentDocument ?? document;

/** A block's element in the canvas. Some plugins give a wrapper around it the same mark. */
export const blockElement = ( clientId?: string | null ): HTMLElement | null =>
	[
		...canvasDocument().querySelectorAll< HTMLElement >(
			blockSelector( clientId )
		),
	].at( -1 ) ?? null;
