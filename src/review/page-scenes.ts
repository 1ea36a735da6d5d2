/**
 * The screens in which a page is compared. The changed rules choose the first. A page that looks the same in those is
 * compared in all others that its own rules tell apart, since a change may win only where another rule gives way.
 */
import { Selection } from '../cascade/selection';
import { styleOf } from '../cascade/style-of';
import { partsIn } from '../css/selector';
import { limitsIn } from '../css/widths';
import type { PageFrame } from '../real-page/page-frame';
import { DESKTOP, PHONE, widthsFor } from '../real-page/scenes';
import type { Touched } from './what-changed';

export interface Scene {
	width: number;
	isDark?: boolean;
	/** Whether what a visitor can open, such as a Details block, is open. */
	isOpened?: boolean;
	/** The page is fetched for the admin. This shows it without the class that WordPress gives the body for that. */
	isLoggedOut?: boolean;
}

export const CLOSED = 'details:not([open]), dialog:not([open])';

const LOGGED_IN = 'logged-in';

/** Puts a page in a scene's state, and gives the way back. */
export function stage(
	doc: Document,
	{ isOpened, isLoggedOut }: Omit< Scene, 'width' >
): () => void {
	const closed = isOpened ? [ ...doc.querySelectorAll( CLOSED ) ] : [];
	for ( const element of closed ) {
		// Of those with one name, only one can be open.
		element.removeAttribute( 'name' );
		element.setAttribute( 'open', '' );
	}
	const { className } = doc.body;
	if ( isLoggedOut ) {
		doc.body.classList.remove( LOGGED_IN );
	}
	return () => {
		closed.forEach( ( element ) => element.removeAttribute( 'open' ) );
		if ( isLoggedOut ) {
			doc.body.className = className;
		}
	};
}

export const heedsLogin = ( selector: string ): boolean =>
	selector.includes( LOGGED_IN ) &&
	partsIn( selector ).some(
		( { name, value } ) => ( value ?? name ) === LOGGED_IN
	);

const SCHEME = /color-scheme|light-dark\(/i;
const FLUID = /\d(?:[sld]?v(?:w|i|min|max)|cq[a-z]+)\b/i;

/** A fluid size may differ only between the usual widths, or beyond them. */
const FLUID_WIDTHS = [ 700, 1000, 2200 ];

const DARK: Scene[] = [ DESKTOP, PHONE ].map( ( width ) => ( {
	width,
	isDark: true,
} ) );

/** Two limits that are a pixel apart leave no range between them, and still differ at those very widths. */
function widthsAtNearLimits( conditions: string[] ): number[] {
	const limits = conditions.flatMap( ( condition ) =>
		limitsIn( condition ).map( ( [ side, pixels ] ) => ( {
			condition,
			side,
			pixels,
		} ) )
	);
	return limits
		.filter( ( one ) =>
			limits.some(
				( other ) =>
					other.condition !== one.condition &&
					other.side === one.side &&
					Math.abs( other.pixels - one.pixels ) <= 2
			)
		)
		.map( ( { pixels } ) => Math.round( pixels ) );
}

export const conditionsOf = ( touched: Touched[] ): string[] => [
	...new Set( touched.flatMap( ( { conditions } ) => conditions ) ),
];

/** The scenes that some changes call for, on any page. */
export function firstScenes( touched: Touched[] ): Scene[] {
	const conditions = conditionsOf( touched );
	const declarations = touched.flatMap( ( each ) => each.declarations );
	const widths = new Set( [
		...widthsFor( conditions ),
		...widthsAtNearLimits(
			conditionsOf(
				touched.filter(
					( { how } ) => how === 'added' || how === 'removed'
				)
			)
		),
		...( declarations.some( ( each ) => FLUID.test( each ) )
			? FLUID_WIDTHS
			: [] ),
	] );
	const scenes = [ ...widths ].map( ( width ) => ( { width } ) );
	const needsDark = [ ...conditions, ...declarations ].some( ( each ) =>
		SCHEME.test( each )
	);
	return needsDark
		? [
				...scenes,
				...scenes.map( ( each ) => ( { ...each, isDark: true } ) ),
			]
		: scenes;
}

/** The scenes that are left after those that are `seen`, and the elements that other rules select in them. */
export function laterScenes(
	frame: PageFrame,
	elements: Element[],
	seen: Scene[],
	{ after, touched }: { after: string; touched: Touched[] }
): { scenes: Scene[]; restyled: Element[] } {
	const root = frame.doc.documentElement;
	const concerned = new Set< Element >();
	for ( const element of elements ) {
		for (
			let up: Element | null = element;
			up && ! concerned.has( up );
			up = up.parentElement
		) {
			concerned.add( up );
		}
	}
	const { hitsOf } = new Selection( frame.doc );
	const conditions = new Set< string >();
	const restyled = new Set< Element >();
	for ( const rule of frame.rules.filter(
		( each ) => each.conditions.length
	) ) {
		const isForScreen = rule.conditions.some(
			( each ) => limitsIn( each ).length || SCHEME.test( each )
		);
		for ( const { element } of isForScreen ? hitsOf( rule ) : [] ) {
			if ( concerned.has( element ) ) {
				rule.conditions.forEach( ( each ) => conditions.add( each ) );
				restyled.add( element );
			}
		}
	}
	const heedsScheme =
		SCHEME.test( [ after, ...conditions ].join() ) ||
		styleOf( root ).colorScheme.includes( 'dark' );
	const scenes = [
		...widthsFor( [ ...conditions ] ).map( ( width ): Scene => ( {
			width,
		} ) ),
		...( heedsScheme ? DARK : [] ),
	].filter(
		( { width, isDark } ) =>
			! seen.some(
				( each ) => each.width === width && each.isDark === isDark
			)
	);
	if (
		[ ...frame.rules, ...touched ].some( ( { selector } ) =>
			heedsLogin( selector )
		)
	) {
		const loggedOut = [ ...seen, ...scenes ].map( ( each ) => ( {
			...each,
			isLoggedOut: true,
		} ) );
		return { scenes: [ ...scenes, ...loggedOut ], restyled: [ root ] };
	}
	return { scenes, restyled: heedsScheme ? [ root ] : [ ...restyled ] };
}
