/** The element that core puts a theme's styles for the editor on. */
export const CANVAS = '.editor-styles-wrapper';

/** The document that shows the working text: the canvas's iframe, the site preview, or this one where there is neither. */
export const canvasDocument = (): Document =>
	document.querySelector< HTMLIFrameElement >(
		'iframe[name="editor-canvas"],iframe[name="kntnt-global-styles"]'
	)?.contentDocument ?? document;

/** A block's element in the canvas. Some plugins give a wrapper around it the same mark. */
export const blockElement = ( clientId?: string | null ): HTMLElement | null =>
	[
		...canvasDocument().querySelectorAll< HTMLElement >(
			`[data-block="${ clientId }"]`
		),
	].at( -1 ) ?? null;
