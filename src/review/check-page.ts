/**
 * Compares one page under the published text and under the draft.
 *
 * A page on which no changed rule selects anything is done without being laid out. Any other goes into a frame
 * without scripts, which shows first one text and then the other, so nothing that varies between two requests can
 * pass for a change. Sizes are compared as the CSS gives them, so an element that is only pushed by another does not count.
 */
import { __ } from '@wordpress/i18n';
import { OUR_PLACE, fetchPage } from '../real-page/fetch-page';
import { changedProperties, ownLookOf } from '../real-page/looks';
import { PageFrame } from '../real-page/page-frame';
import { placesIn } from '../real-page/places';
import type { Scene } from '../real-page/scenes';
import type { ChangedElement, Harm, ReviewedPage } from '../store/review-types';
import { nameOf } from '../wordpress/element-name';
import { propertiesOn, selectedIn, type Reach } from './reach';
import { Sight, hasText, isContent, scrollsSideways } from './sight';

export interface Check {
	/** The two texts as visitors would get them. */
	before: string;
	after: string;
	reach: Reach;
	scenes: Scene[];
	signal: AbortSignal;
}

export type Findings = Pick< ReviewedPage, 'elements' | 'harms' | 'width' > & {
	/** The changed selectors that select something on the page. */
	matched: string[];
};

/** A key that is pressed meanwhile waits no longer than this. */
const SLICE_MS = 8;

/** As `map`, in slices between which the browser gets to work. */
async function mapInSlices< Item, Result >(
	items: Item[],
	signal: AbortSignal,
	make: ( item: Item ) => Result
): Promise< Result[] > {
	const results: Result[] = [];
	let start = 0;
	for ( const item of items ) {
		if ( performance.now() - start > SLICE_MS ) {
			// Unlike a timer, a message is not held back in a hidden tab.
			const { port1, port2 } = new window.MessageChannel();
			await new Promise( ( resolve ) => {
				port1.onmessage = resolve;
				port2.postMessage( null );
			} );
			port1.close();
			signal.throwIfAborted();
			start = performance.now();
		}
		results.push( make( item ) );
	}
	return results;
}

/** Shows a text, and asks something in each scene. */
async function inEachScene< Answer >(
	frame: PageFrame,
	css: string,
	scenes: Scene[],
	ask: () => Promise< Answer >
): Promise< Answer[] > {
	await frame.show( css );
	const answers: Answer[] = [];
	for ( const { width, isDark } of scenes ) {
		frame.setScreen( width, isDark );
		answers.push( await ask() );
	}
	return answers;
}

interface Seen {
	/** Nothing, if it is not rendered. */
	look?: string[];
	isShown: boolean;
	isLegible?: boolean;
}

interface View {
	seen: Seen[];
	scrolls: boolean;
}

function harmsBetween(
	before: View,
	after: View,
	places: string[],
	width: number
): Harm[] {
	const where = ( test: ( was: Seen, is: Seen ) => unknown ): string[] =>
		places.filter( ( _, index ) =>
			test( before.seen[ index ]!, after.seen[ index ]! )
		);
	const harms: Harm[] = [
		{
			kind: 'hidden',
			width,
			places: where( ( was, is ) => was.isShown && ! is.isShown ),
		},
		{
			kind: 'contrast',
			width,
			places: where(
				( was, is ) => was.isLegible && is.isLegible === false
			),
		},
	];
	return [
		...( after.scrolls && ! before.scrolls
			? [ { kind: 'sideways' as const, width, places: [] } ]
			: [] ),
		...harms.filter( ( harm ) => harm.places.length ),
	];
}

async function compareIn(
	frame: PageFrame,
	matched: string[],
	check: Check
): Promise< Omit< Findings, 'matched' > > {
	const { reach, scenes, signal } = check;
	const reached = new Set(
		matched.flatMap( ( selector ) => selectedIn( frame.doc, selector ) )
	);
	// Parents come before their children.
	const places = [ ...placesIn( frame.doc ) ].filter(
		( [ , element ] ) =>
			reached.has( element ) ||
			( reached.has( element.parentElement! ) && reached.add( element ) )
	);

	const compared = propertiesOn( frame, reach );

	async function view(): Promise< View > {
		const sight = new Sight();
		const seen = await mapInSlices(
			places,
			signal,
			( [ , element ] ): Seen => {
				const isShown =
					isContent( element ) &&
					sight.isShown( element, ! reach.isAnimated );
				return {
					look: element.checkVisibility()
						? ownLookOf( element, compared )
						: undefined,
					isShown,
					isLegible:
						isShown && hasText( element )
							? sight.isLegible( element )
							: undefined,
				};
			}
		);
		return { seen, scrolls: scrollsSideways( frame.doc ) };
	}
	const befores = await inEachScene( frame, check.before, scenes, view );
	const afters = await inEachScene( frame, check.after, scenes, view );

	const elements = new Map< string, ChangedElement >();
	const harms = new Map< string, Harm >();
	let firstWidth: number | undefined;
	scenes.forEach( ( { width }, scene ) => {
		const [ before, after ] = [ befores[ scene ]!, afters[ scene ]! ];
		places.forEach( ( [ place, element ], index ) => {
			const [ was, is ] = [
				before.seen[ index ]!.look,
				after.seen[ index ]!.look,
			];
			const appears = ! was === ! is ? [] : [ 'display' ];
			const properties =
				was && is ? changedProperties( was, is, compared ) : appears;
			if ( properties.length && ! elements.has( place ) ) {
				elements.set( place, {
					place,
					name: nameOf( element ),
					// `color` tells more than the border colours that follow it.
					properties: [ ...new Set( properties ) ].sort(
						( a, b ) => a.length - b.length
					),
				} );
				firstWidth ??= width;
			}
		} );
		for ( const harm of harmsBetween(
			before,
			after,
			places.map( ( [ place ] ) => place ),
			width
		) ) {
			harms.set( harm.kind, harms.get( harm.kind ) ?? harm );
		}
	} );
	return {
		elements: [ ...elements.values() ],
		harms: [ ...harms.values() ],
		width: firstWidth,
	};
}

/** Pages are fetched side by side, but two comparisons at once would only make the first result wait. */
let lastInLine: Promise< unknown > = Promise.resolve();

/** Throws the reason if the page cannot be checked. */
export async function checkPage(
	url: string,
	check: Check
): Promise< Findings > {
	const { reach, signal } = check;
	const source = await fetchPage( url, { signal } );
	if ( ! source?.querySelector( OUR_PLACE ) ) {
		throw new Error(
			source
				? __(
						'It came without a place for the draft. A cache or the theme may be the cause.',
						'kntnt-global-styles'
					)
				: __( 'It leads on to another page.', 'kntnt-global-styles' )
		);
	}
	const hits = await mapInSlices(
		reach.selectors,
		signal,
		( selector ) => selectedIn( source, selector ).length
	);
	const matched = reach.selectors.filter( ( _, index ) => hits[ index ] );
	// Most pages need not be laid out at all.
	if ( ! matched.length ) {
		return { elements: [], harms: [], matched };
	}
	const findings = lastInLine.then( async () => {
		const frame = await PageFrame.open( source, signal );
		return compareIn( frame, matched, check ).finally( () =>
			frame.remove()
		);
	} );
	lastInLine = findings.catch( () => {} );
	return { ...( await findings ), matched };
}
