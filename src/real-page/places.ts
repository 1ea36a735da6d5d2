/**
 * Tells which element of one rendering of a page is which of another.
 */
import { lastingClasses } from '../wordpress/element-name';

const UNSEEN = /^(?:head|script|style|link|meta|template|source)$/;

/** Each element by its way from the root, such as `/body.0/main.0/p.2`. What is inside a drawing is there only `withDrawings`. */
export function placesIn(
	doc: Document,
	withDrawings = false
): Map< string, Element > {
	const places = new Map< string, Element >();
	function add( element: Element, place: string ): void {
		places.set( place, element );
		const counts = new Map< string, number >();
		for ( const child of element.localName === 'svg' && ! withDrawings
			? []
			: element.children ) {
			const { localName } = child;
			const count = counts.get( localName ) ?? 0;
			counts.set( localName, count + 1 );
			if ( ! UNSEEN.test( localName ) ) {
				add( child, `${ place }/${ localName }.${ count }` );
			}
		}
	}
	add( doc.documentElement, '' );
	return places;
}

export const markupOf = ( element?: Element ): string | undefined =>
	element &&
	`${ element.getAttribute( 'style' ) } ${ lastingClasses( element ) }`;

/** The places at which two renderings of the same content differ, as an advertisement does. */
export function restlessPlaces( one: Document, other: Document ): string[] {
	const [ first, second ] = [ placesIn( one ), placesIn( other ) ];
	return [ ...new Set( [ ...first.keys(), ...second.keys() ] ) ].filter(
		( place ) =>
			markupOf( first.get( place ) ) !== markupOf( second.get( place ) )
	);
}

export const isWithin = ( place: string, outer: string ): boolean =>
	place === outer || place.startsWith( `${ outer }/` );
