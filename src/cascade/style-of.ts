/** What the browser has computed for an element, in whichever frame that is. */
export const styleOf = (
	element: Element,
	pseudo?: string
): CSSStyleDeclaration =>
	element.ownerDocument.defaultView!.getComputedStyle( element, pseudo );
