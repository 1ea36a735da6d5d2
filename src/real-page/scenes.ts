/**
 * The screens and states in which a page is looked at.
 */
import { limitsIn } from '../css/widths';
import { STATES, type State } from '../cascade/force-states';
import type { SheetRule } from '../cascade/sheet-rules';
import { isState, partsIn } from '../css/selector';

export interface Scene {
	width: number;
	state?: State;
	isDark?: boolean;
}

export const DESKTOP = 1400;
export const TABLET = 700;
export const PHONE = 380;

export const NARROWEST = 280;

/** A desktop's and a phone's width, and one in each other range that some media queries tell apart. */
export function widthsFor( conditions: string[] ): number[] {
	const limits = conditions
		.flatMap( limitsIn )
		.map( ( [ , pixels ] ) => pixels )
		.filter( ( limit ) => limit > NARROWEST )
		.sort( ( a, b ) => a - b );
	const widths = [ DESKTOP, PHONE ];
	[ NARROWEST, ...limits ].forEach( ( from, index ) => {
		const to = limits[ index ] ?? Infinity;
		// `max-width: 767px` and `min-width: 768px` are one limit.
		const isRange = to - from > 2;
		if (
			isRange &&
			! widths.some( ( each ) => each > from && each < to )
		) {
			widths.push( Math.round( from + Math.min( to - from, 200 ) / 2 ) );
		}
	} );
	return widths;
}

/** The scenes that it takes to see all that some rules do. The plain desktop comes first. */
export function scenesFor( rules: SheetRule[] ): Scene[] {
	const conditions = [
		...new Set( rules.flatMap( ( rule ) => rule.conditions ) ),
	];
	const scenes: Scene[] = widthsFor( conditions ).map( ( width ) => ( {
		width,
	} ) );
	for ( const state of STATES ) {
		const ofState = rules.filter( ( { selector } ) =>
			partsIn( selector ).some(
				( part ) =>
					isState( part ) && `:${ part.name }`.startsWith( state )
			)
		);
		const own = ofState.flatMap( ( rule ) => rule.conditions );
		const widths = own.length ? widthsFor( own ) : [ DESKTOP ];
		if ( ofState.length ) {
			scenes.push( ...widths.map( ( width ) => ( { width, state } ) ) );
		}
	}
	if ( conditions.some( ( each ) => each.includes( 'color-scheme' ) ) ) {
		scenes.push( { width: DESKTOP, isDark: true } );
	}
	return scenes;
}
