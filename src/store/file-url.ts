import { select } from '@wordpress/data';
import { store } from '.';

/** Where the stylesheet is published. Its relative URLs resolve from there. */
export const fileUrl = (): string =>
	new URL( select( store ).getSite().fileUrl, document.baseURI ).href;
