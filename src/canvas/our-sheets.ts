/** Starts the text of our style elements, so that they can be told from the others in the canvas. */
export const OUR_MARK = '/*kntnt-global-styles*/';

export const isOurSheet = ( { ownerNode }: CSSStyleSheet ): boolean =>
	!! ownerNode?.firstChild?.nodeValue?.startsWith( OUR_MARK );
