/**
 * Shows a page under two texts in turn, and tells which of some elements differ and what gets worse.
 */
import type { Steps } from '../css/scan';
import type { PageFrame } from '../real-page/page-frame';
import type { ChangedElement, Harm, ValueChange } from '../store/review-types';
import { inSlices } from '../ui/slices';
import { labelOf } from './element-label';
import { changesOfLook, readLook, type Look, type Reading } from './looks';
import { stage, type Scene } from './page-scenes';
import { Sight, hasText, isContent, scrollsSideways } from './sight';

/** More would only fill the store. */
const MOST_VALUES = 8;

export interface Task {
	frame: PageFrame;
	/** The two texts as visitors would get them. */
	before: string;
	after: string;
	reading: Reading;
	/** The pages stand still, so an animation that fades an element in would seem to hide it. */
	heedsOpacity: boolean;
	signal: AbortSignal;
}

export interface Differences {
	elements: ChangedElement[];
	harms: Harm[];
	/** The first width at which the page differs. */
	width?: number;
}

export type Places = [ place: string, element: Element ][];

interface Seen {
	look: Look;
	isShown: boolean;
	isLegible?: boolean;
}

interface View {
	seen: Seen[];
	scrolls: boolean;
}

function* view(
	{ frame, reading, heedsOpacity }: Task,
	places: Places,
	scene: Scene
): Steps< View > {
	frame.setScreen( scene.width, scene.isDark );
	const leave = stage( frame.doc, scene );
	const sight = new Sight();
	const seen: Seen[] = [];
	for ( const [ , element ] of places ) {
		const isShown =
			isContent( element ) && sight.isShown( element, heedsOpacity );
		seen.push( {
			look: readLook( element, reading ),
			isShown,
			isLegible:
				isShown && hasText( element )
					? sight.isLegible( element )
					: undefined,
		} );
		yield;
	}
	const scrolls = scrollsSideways( frame.doc );
	leave();
	return { seen, scrolls };
}

function harmsBetween(
	before: View,
	after: View,
	places: Places,
	width: number
): Harm[] {
	const where = ( test: ( was: Seen, is: Seen ) => unknown ): string[] =>
		places
			.filter( ( _, index ) =>
				test( before.seen[ index ]!, after.seen[ index ]! )
			)
			.map( ( [ place ] ) => place );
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

/** If no value explains why sizes differ, something that is not compared does. The innermost such elements are then named. */
function changesBetween(
	before: View,
	after: View,
	places: Places,
	reading: Reading
): ValueChange[][] {
	const all = places.map( ( _, index ) =>
		changesOfLook(
			before.seen[ index ]!.look,
			after.seen[ index ]!.look,
			reading
		)
	);
	if ( all.some( ( { own } ) => own.length ) ) {
		return all.map( ( { own } ) => own );
	}
	const holders = new Set(
		places
			.filter( ( _, index ) => all[ index ]!.following.length )
			.map( ( [ , element ] ) => element.parentElement )
	);
	return all.map( ( { following }, index ) =>
		holders.has( places[ index ]![ 1 ] as HTMLElement ) ? [] : following
	);
}

/** Leaves out the colours of borders and the like that only follow `color`. */
function mostTelling( changes: ValueChange[] ): ValueChange[] {
	const color = changes.find( ( { property } ) => property === 'color' );
	return changes
		.filter(
			( each ) =>
				each === color ||
				each.before !== color?.before ||
				each.after !== color.after ||
				each.property === 'background-color'
		)
		.sort( ( a, b ) => a.property.length - b.property.length )
		.slice( 0, MOST_VALUES );
}

export async function compareScenes(
	task: Task,
	places: Places,
	scenes: Scene[]
): Promise< Differences > {
	const { frame, reading, signal } = task;
	async function viewsOf( css: string ): Promise< View[] > {
		await frame.show( css );
		const views: View[] = [];
		for ( const scene of scenes ) {
			views.push( await inSlices( view( task, places, scene ), signal ) );
		}
		return views;
	}
	// The draft comes first, since the frame shows it already.
	const afters = await viewsOf( task.after );
	const befores = await viewsOf( task.before );

	const elements = new Map< string, ChangedElement >();
	const harms = new Map< string, Harm >();
	let firstWidth: number | undefined;
	function* compare(): Steps {
		for ( const [ index, { width } ] of scenes.entries() ) {
			const [ before, after ] = [ befores[ index ]!, afters[ index ]! ];
			for ( const [ at, changes ] of changesBetween(
				before,
				after,
				places,
				reading
			).entries() ) {
				const [ place, element ] = places[ at ]!;
				if ( changes.length && ! elements.has( place ) ) {
					elements.set( place, {
						place,
						name: labelOf( element ),
						changes: mostTelling( changes ),
					} );
					firstWidth ??= width;
					yield;
				}
			}
			for ( const harm of harmsBetween( before, after, places, width ) ) {
				harms.set( harm.kind, harms.get( harm.kind ) ?? harm );
			}
		}
	}
	await inSlices( compare(), signal );
	return {
		elements: [ ...elements.values() ],
		harms: [ ...harms.values() ],
		width: firstWidth,
	};
}
