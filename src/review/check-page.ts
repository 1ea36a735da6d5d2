/**
 * Compares one page under the published text and under the draft.
 *
 * The page goes into a frame without scripts, which shows first one text and then the other, so nothing that varies
 * between two requests can pass for a change. Every element is compared in every property that can differ, shown or not, unless
 * `extent.ts` proves that less will do. What a still page cannot show is named by `doubts.ts`.
 */
import { __ } from '@wordpress/i18n';
import { Selection } from '../cascade/selection';
import { declarationsOf } from '../cascade/written-values';
import { membersOf, type Member } from '../css/selector';
import { OUR_PLACE, fetchPage } from '../real-page/fetch-page';
import { followsAround } from '../real-page/looks';
import { PageFrame } from '../real-page/page-frame';
import { placesIn } from '../real-page/places';
import { DESKTOP } from '../real-page/scenes';
import { shortList } from '../ui/short-list';
import { inSlices } from '../ui/slices';
import {
	compareScenes,
	type Differences,
	type Places,
	type Task,
} from './compare-scenes';
import { containerWidths } from './container-widths';
import { doubtsAbout } from './doubts';
import {
	declaredBy,
	declaredOn,
	isChanged,
	isPlain,
	usersOf,
	type VariableUsers,
} from './extent';
import {
	everyProperty,
	isCompared,
	isStilled,
	rarePseudoElements,
} from './looks';
import {
	CLOSED,
	conditionsOf,
	firstScenes,
	heedsLogin,
	laterScenes,
	stage,
	type Scene,
} from './page-scenes';
import { changesOf, type Touched } from './what-changed';
import { fetchGuide, isGuide } from '../real-page/guide';

const textOf = ( { element, pseudo }: Member ): string => element + pseudo;

/** What is the same for all pages of a review. */
export class Check {
	readonly touched: Touched[];
	readonly variables: string[];
	readonly isPlain: boolean;
	/** The longhands that the changed rules set. */
	readonly declared: string[];
	/** Those of the changed rules. The `others` are each member of their lists, and those of the rules that use what has changed. */
	readonly selectors: { changed: string[]; others: string[] };
	readonly scenes: Scene[];
	readonly doubts: string[];

	/** The two texts are as visitors would get them. `draft` is the second as it was typed, if it has other hints or tokens for the style guide. */
	constructor(
		readonly before: string,
		readonly after: string,
		readonly signal: AbortSignal,
		readonly draft?: string
	) {
		const changes = changesOf( { published: before, draft: after } );
		const changed = changes.touched.filter( isChanged );
		const selectorsOf = ( rules: Touched[] ): string[] => [
			...new Set( rules.flatMap( ( { selector } ) => selector || [] ) ),
		];
		this.touched = changes.touched;
		this.variables = changes.variables;
		this.isPlain = isPlain( changes );
		this.declared = declaredBy( changed );
		const members = selectorsOf( changed )
			.map( membersOf )
			.flatMap( ( list ) =>
				list.length > 1 ? list.map( textOf ) : []
			);
		const users = selectorsOf(
			this.touched.filter( ( each ) => ! isChanged( each ) )
		);
		this.selectors = {
			changed: selectorsOf( changed ),
			others: [ ...new Set( [ ...members, ...users ] ) ],
		};
		this.scenes = firstScenes( this.touched );
		this.doubts = doubtsAbout(
			this.touched.filter(
				( each ) => isChanged( each ) || ! each.selector
			)
		);
	}
}

export interface PageResult extends Differences {
	/** The check's selectors that select something on the page. */
	matched: string[];
	/** What could not be compared on this page, beyond the check's own doubts. */
	doubts: string[];
}

/** What each of some selectors selects in any state, with all that a visitor can open both closed and open, logged in or not. */
function selectedIn(
	doc: Document,
	selectors: string[]
): Map< string, Element[] > {
	const states = doc.querySelector( CLOSED )
		? [ {}, { isOpened: true } ]
		: [ {} ];
	const found = states
		.flatMap( ( state ) =>
			selectors.some( heedsLogin )
				? [ state, { ...state, isLoggedOut: true } ]
				: state
		)
		.map( ( state ) => {
			const leave = stage( doc, state );
			const { hitsOf } = new Selection( doc );
			const hits = selectors.map( ( selector ) =>
				hitsOf( { selector } )
			);
			leave();
			return hits;
		} );
	return new Map(
		selectors.map( ( selector, index ) => [
			selector,
			found.flatMap( ( hits ) =>
				hits[ index ]!.map( ( { element } ) => element )
			),
		] )
	);
}

/** The places of some elements and of all inside them. */
function placesUnder( places: Places, roots: Element[] ): Places {
	const reached = new Set( roots );
	// Parents come before their children.
	return places.filter(
		( [ , element ] ) =>
			reached.has( element ) ||
			( reached.has( element.parentElement! ) && reached.add( element ) )
	);
}

/** The theme's and plugins' rules that use a changed variable on this page. */
function touchedAmong( { theirs }: VariableUsers, doc: Document ): Touched[] {
	const { hitsOf } = new Selection( doc );
	return theirs.flatMap( ( rule ): Touched | [] => {
		const { conditions, css } = rule;
		const members = [
			...new Set(
				hitsOf( rule ).map( ( { member } ) => textOf( member ) )
			),
		];
		return members.length
			? {
					label: [ ...conditions, shortList( members, 2 ) ].join(
						' '
					),
					selector: members.join(),
					conditions,
					how: 'uses',
					atRule: '',
					declarations: declarationsOf( css ).filter( ( each ) =>
						each.includes( 'var(' )
					),
				}
			: [];
	} );
}

async function taskFor(
	frame: PageFrame,
	check: Check,
	users: VariableUsers
): Promise< Task > {
	const { declared, touched, before, after, signal } = check;
	const named = check.isPlain &&
		users.properties && [
			...new Set( [ ...declared, ...users.properties ] ),
		];
	const possible = named || ( await declaredOn( frame, [ before, after ] ) );
	const properties =
		possible && ! possible.includes( 'all' )
			? possible.filter(
					( name ) =>
						! name.startsWith( '--' ) &&
						! isStilled( name ) &&
						isCompared( name )
				)
			: everyProperty();
	return {
		frame,
		before,
		after,
		signal,
		reading: {
			properties,
			rare: rarePseudoElements( frame, touched ),
			setsSizes: ( named || declared ).some( followsAround ),
		},
		heedsOpacity: ! declared.some( ( name ) =>
			name.startsWith( 'animation' )
		),
	};
}

function canSwitchScheme( frame: PageFrame ): boolean {
	return [ true, false ].every( ( isDark ) => {
		frame.setScreen( DESKTOP, isDark );
		return frame.isDark === isDark;
	} );
}

async function compareIn(
	frame: PageFrame,
	check: Check
): Promise< Omit< PageResult, 'matched' > > {
	const { doc } = frame;
	await frame.show( check.after );
	const users = usersOf( frame, check.variables );
	const theirs = touchedAmong( users, doc );
	const doubts = doubtsAbout( theirs );
	const task = await taskFor( frame, check, users );
	const roots = check.isPlain
		? [ ...selectedIn( doc, check.selectors.changed ).values() ].flat()
		: [ doc.documentElement ];
	const places = placesUnder( [ ...placesIn( doc, true ) ], roots );

	function possibleAmong( scenes: Scene[] ): Scene[] {
		if (
			! scenes.some( ( { isDark } ) => isDark ) ||
			canSwitchScheme( frame )
		) {
			return scenes;
		}
		doubts.push(
			__(
				'This browser cannot show the pages in the other color scheme, light or dark.',
				'kntnt-global-styles'
			)
		);
		return scenes.filter( ( { isDark } ) => ! isDark );
	}

	const known = check.scenes.map( ( { width } ) => width );
	const ofContainers = await inSlices(
		containerWidths(
			frame,
			conditionsOf( [ ...check.touched, ...theirs ] ),
			known
		),
		check.signal
	);
	const first = possibleAmong( [
		...check.scenes,
		...ofContainers.map( ( width ) => ( { width } ) ),
		...( doc.querySelector( CLOSED )
			? [ { width: DESKTOP, isOpened: true } ]
			: [] ),
	] );
	const found = await compareScenes( task, places, first );
	if ( found.elements.length ) {
		return { ...found, doubts };
	}
	const { scenes, restyled } = laterScenes(
		frame,
		places.map( ( [ , element ] ) => element ),
		first,
		check
	);
	const concerned = new Set(
		placesUnder( [ ...placesIn( doc, true ) ], restyled ).map(
			( [ place ] ) => place
		)
	);
	const later = scenes.length
		? await compareScenes(
				task,
				places.filter( ( [ place ] ) => concerned.has( place ) ),
				possibleAmong( scenes )
			)
		: found;
	return {
		...later,
		harms: [ ...found.harms, ...( later === found ? [] : later.harms ) ],
		doubts,
	};
}

/** Pages are fetched side by side, but two comparisons at once would only make the first result wait. */
let lastInLine: Promise< unknown > = Promise.resolve();

/** Throws the reason if the page cannot be checked. */
export async function checkPage(
	url: string,
	check: Check
): Promise< PageResult > {
	const { selectors, signal } = check;
	const source = await ( check.draft !== undefined &&
	isGuide( new URL( url ) )
		? fetchGuide( url, check.draft, signal )
		: fetchPage( url, { signal } ) );
	if ( ! source?.querySelector( OUR_PLACE ) ) {
		throw new Error(
			source
				? __(
						'It came without a place for the draft. A cache or the theme may be the cause.',
						'kntnt-global-styles'
					)
				: __(
						'It redirects to another address, so its own content could not be seen.',
						'kntnt-global-styles'
					)
		);
	}
	const matched = [
		...selectedIn( source, [ ...selectors.changed, ...selectors.others ] ),
	].flatMap( ( [ selector, elements ] ) =>
		elements.length ? selector : []
	);
	// A plain change that selects nothing needs no layout.
	const changed = new Set( selectors.changed );
	if (
		check.isPlain &&
		! matched.some( ( selector ) => changed.has( selector ) )
	) {
		return { elements: [], harms: [], doubts: [], matched };
	}
	const result = lastInLine.then( async () => {
		const frame = await PageFrame.open( source, signal );
		return compareIn( frame, check ).finally( () => frame.remove() );
	} );
	lastInLine = result.catch( () => {} );
	const { doubts, ...found } = await result;
	// A rule that only uses what has changed is in doubt where it selects something.
	const selecting = new Set( matched );
	const users = check.touched.filter(
		( each ) => ! isChanged( each ) && selecting.has( each.selector )
	);
	return {
		...found,
		matched,
		doubts: [ ...new Set( [ ...doubts, ...doubtsAbout( users ) ] ) ],
	};
}
