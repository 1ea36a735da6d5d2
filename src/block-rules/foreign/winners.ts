/**
 * The declarations from outside our stylesheet that win on a subject now, as the site has them.
 */
import { membersOf } from '../../css/selector';
import {
	claimsIn,
	isForVisitors,
	keyOf,
	type Claim,
	type World,
} from '../../canvas/site-cascade/claims';
import { siteCascadeIn } from '../../canvas/site-cascade/registry';
import { classFilterFor } from '../../cascade/class-filter';
import type { Force } from '../../cascade/force-states';
import {
	isInherited,
	longhandsIn,
	type Longhand,
} from '../../cascade/longhands';
import { physicalName } from '../../cascade/physical-names';
import type { SheetRule } from '../../cascade/sheet-rules';
import { CANVAS, RICH_TEXT } from '../../wordpress/canvas-document';
import { isSetForTyping, unscoped } from '../../wordpress/editor-styles';
import type { Subject } from '../inspect';
import { Matcher } from '../../cascade/matcher';

/** A block can be made of hundreds, as a table is. */
const MOST_PARTS = 6;

/** A longhand that wins. Without a `claim` it is in a `style` attribute. */
export interface Winner extends Longhand {
	/** The subject, or the part of it that gets the value. */
	element: Element;
	claim?: Claim;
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

const lineOf = ( element: Element | null ): Element[] =>
	element ? [ element, ...lineOf( element.parentElement ) ] : [];

function matches( element: Element, selector: string ): boolean {
	try {
		return element.matches( selector );
	} catch {
		// It is for another browser.
		return false;
	}
}

/** The rules of the site, as far as they are known, and what they are matched against. */
function siteFor( element: Element ): {
	world: Omit< World, 'selection' >;
	twinOf: ( each: Element ) => Element;
} {
	const doc = element.ownerDocument;
	return (
		siteCascadeIn( doc )?.onSite() ?? {
			world: {
				sheets: [ ...doc.styleSheets ].filter(
					( sheet ) => ! sheet.disabled
				),
				has: element.closest( CANVAS ) ? isForVisitors : () => true,
			},
			twinOf: ( each ) => each,
		}
	);
}

/** What wins on one element, ours too, by physical property. */
function winnersOn(
	twin: Element,
	claims?: Map< string, Claim[] >
): Map< string, Longhand & { claim?: Claim } > {
	const winners = new Map< string, Longhand & { claim?: Claim } >();
	claims?.forEach( ( [ claim ], key ) =>
		winners.set( key, { ...claim!, claim } )
	);
	const { style } = twin as HTMLElement;
	for ( const inline of style ? longhandsIn( style ) : [] ) {
		const key = keyOf( '', physicalName( inline.name, twin ) );
		if ( inline.isImportant || ! winners.get( key )?.isImportant ) {
			winners.set( key, inline );
		}
	}
	return winners;
}

export function foreignWinners( subject: Subject, force: Force ): Winner[] {
	const { world, twinOf } = siteFor( subject.element );
	const elements = elementsOf( subject );
	const line = lineOf( twinOf( subject.element ) );
	const judged = [ ...new Set( [ ...elements.map( twinOf ), ...line ] ) ];
	const matcher = new Matcher( subject.element, force );
	const mayMatch = classFilterFor( line[ 0 ]!.ownerDocument );

	const hitsOf: World[ 'selection' ][ 'hitsOf' ] = ( {
		selector,
		conditions,
	}: SheetRule ) => {
		const list = unscoped( selector );
		const applies =
			mayMatch( list ) &&
			conditions.every( ( each ) => matcher.mayHold( each ) );
		return ( applies ? membersOf( list ) : [] ).flatMap( ( member ) =>
			judged
				.filter(
					( element ) =>
						! member.pseudo &&
						matches( element, force( member.element ) )
				)
				.map( ( element ) => ( { element, member } ) )
		);
	};
	const claims = claimsIn( { ...world, selection: { hitsOf } }, 'all' );

	const found: Winner[] = [];
	for ( const element of elements ) {
		const decided = new Set< string >();
		const sources =
			element === subject.element ? line : [ twinOf( element ) ];
		sources.forEach( ( source, distance ) => {
			for ( const [ key, winner ] of winnersOn(
				source,
				claims.get( source )
			) ) {
				const { name, claim } = winner;
				const reaches = ! distance || isInherited( name );
				const isIdle =
					name.startsWith( '--' ) ||
					( ! claim && isSetForTyping( element, name ) );
				if (
					reaches &&
					! isIdle &&
					! decided.has( key ) &&
					! claim?.isOurs
				) {
					found.push( {
						...winner,
						element,
						isInherited: distance > 0,
					} );
				}
				decided.add( key );
			}
		} );
	}
	return found;
}
