/** The document that shows the working text: the canvas's iframe, the site preview, or this one where there is neither. */
export const canvasDocument = (): Document =>
	document.querySelector< HTMLIFrameElement >(
		'iframe[name="editor-canvas"],iframe[name="kntnt-global-styles"]'
	)?.contentDocument ?? document;
