/** The document that holds the blocks: the canvas's iframe, or this one where there is none. */
export const canvasDocument = (): Document =>
	document.querySelector< HTMLIFrameElement >(
		'iframe[name="editor-canvas"]'
	)?.contentDocument ?? document;
