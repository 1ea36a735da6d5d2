import type { Browser } from './mistake';

export const thisBrowser: Browser = {
	supports: ( property, value ) => window.CSS.supports( property, value ),
	supportsSelector: ( selector ) =>
		window.CSS.supports( `selector(${ selector })` ),
	knowsAtRule( rule ) {
		const sheet = new window.CSSStyleSheet();
		sheet.replaceSync( rule );
		return sheet.cssRules.length > 0;
	},
	// What a browser does not know is neither true nor false.
	knowsMedia: ( feature ) =>
		window.matchMedia( `${ feature } or (not ${ feature })` ).matches,
	knowsElement: ( tag ) =>
		! (
			document.createElement( tag ) instanceof window.HTMLUnknownElement
		),
};
