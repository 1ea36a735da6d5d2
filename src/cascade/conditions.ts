/**
 * Asks a page whether conditions such as `@media` hold now.
 */
const PROBE = 'kntnt-global-styles-probe';

const knownMedia = new WeakMap< Document, Map< string, boolean > >();

/** To ask a frame about media lays out the page around it, so each query is asked once and then listened to. */
function mediaHolds( doc: Document, query: string ): boolean {
	const known = knownMedia.get( doc ) ?? new Map< string, boolean >();
	knownMedia.set( doc, known );
	if ( ! known.has( query ) ) {
		const list = doc.defaultView!.matchMedia( query );
		known.set( query, list.matches );
		list.onchange = ( { matches } ) => known.set( query, matches );
	}
	return known.get( query )!;
}

/** Whether a condition may hold for one element of a page and not for another. */
export const isLocal = ( condition: string ): boolean =>
	/^@(?:container|scope)\b/i.test( condition );

/** Decides a condition that is the same for the whole page, and lets the local ones pass. */
export function mayHold( doc: Document, condition: string ): boolean {
	const [ , name = '', query = '' ] =
		/^@([\w-]+)([^]*)/.exec( condition ) ?? [];
	switch ( name.toLowerCase() ) {
		case 'media':
			return mediaHolds( doc, query );
		case 'supports':
			return doc.defaultView!.CSS.supports( query );
		default:
			return isLocal( condition );
	}
}

/** The elements for which some local conditions hold. No API tells that, so a rule is tried for an instant. */
export function probe(
	doc: Document,
	elements: Element[],
	pseudo: string,
	conditions: string[]
): Element[] {
	const view = doc.defaultView!;
	const tags = new Set( elements.map( ( { localName } ) => localName ) );
	const selectors = [ ':scope', ...tags ].map( ( each ) => each + pseudo );
	const sheet = new view.CSSStyleSheet();
	sheet.replaceSync(
		`${ conditions.join( '{' ) }{${ selectors.join() }{counter-reset:${ PROBE }!important`
	);
	doc.adoptedStyleSheets.push( sheet );
	const styled = elements.filter(
		( element ) =>
			// An element of another page cannot be tried here.
			element.ownerDocument !== doc ||
			view
				.getComputedStyle( element, pseudo )
				.counterReset.startsWith( PROBE )
	);
	doc.adoptedStyleSheets.pop();
	return styled;
}
