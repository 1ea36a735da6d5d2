/**
 * The declarations from outside our stylesheet that win on a subject now, as the site has them.
 */
import { winnerAmong, type RuleClaim } from '../../cascade/cascade';
import type { Force } from '../../cascade/force-states';
import { isInherited, type Longhand } from '../../cascade/longhands';
import { RICH_TEXT } from '../../wordpress/canvas-document';
import { Cascades } from '../cascades';
import type { Subject } from '../inspect';

/** A block can be made of hundreds, as a table is. */
const MOST_PARTS = 6;

/** A longhand that wins. Without a `claim` it is in a `style` attribute. */
export interface ForeignWinner extends Longhand {
	/** The subject, or the part of it that gets the value. */
	element: Element;
	claim?: RuleClaim;
	isInherited: boolean;
}

/** The subject, and the first of each kind of element that it is made of. Formats in its text are content. */
function elementsOf( { element, parts }: Subject ): Element[] {
	const kinds = new Map< string, Element >();
	for ( const part of element.querySelectorAll( parts ) ) {
		const kind = part.localName + part.classList;
		if (
			! part.matches( `style, svg *, ${ RICH_TEXT } *` ) &&
			! kinds.has( kind )
		) {
			kinds.set( kind, part );
		}
	}
	return [ element, ...[ ...kinds.values() ].slice( 0, MOST_PARTS ) ];
}

export function foreignWinners(
	subject: Subject,
	force: Force
): ForeignWinner[] {
	const cascades = new Cascades( subject.element, force );
	const elements = elementsOf( subject );
	const line = cascades.lineOnSite;
	const { onSite } = cascades.on( [
		...new Set( [ ...elements, ...line ] ),
	] );

	const found: ForeignWinner[] = [];
	for ( const element of elements ) {
		const decided = new Set< string >();
		const sources = element === subject.element ? line : [ element ];
		sources.forEach( ( source, distance ) => {
			for ( const [ property, claims ] of onSite.claimsOn( source ) ) {
				const winner = winnerAmong( claims );
				const reaches = ! distance || isInherited( property );
				if (
					winner &&
					reaches &&
					! winner.isOurs &&
					! property.startsWith( '--' ) &&
					! decided.has( property )
				) {
					found.push( {
						...winner,
						element,
						claim: winner.rule && ( winner as RuleClaim ),
						isInherited: distance > 0,
					} );
				}
				decided.add( property );
			}
		} );
	}
	return found;
}
