/**
 * A class can need more than the block's settings said. WordPress adds `padding` and `border-style` to a block with
 * a background or a border, a theme may make font sizes fluid with `clamp()`, and a block may put a setting on an inner
 * part. Links in coloured text get that colour in `:where()`, so that the theme's `:hover` still wins.
 */
import type { Declaration, Piece } from './movables';

/** Declarations with the place that they get in the class. */
export interface Placed extends Piece {
	/** What follows the class in the selector, such as ` img`. */
	part: string;
	/** How many times the class is written. Twice outweighs most of what an inline style did, and 0 puts it in `:where()`. */
	weight: number;
	/** Whether it uses a variable that the page lacks, which would void all of a shorthand. */
	hasUnknown?: boolean;
	/** Goes into the rule as it is. */
	css?: string;
}

/** An at-rule for each device. */
export type Breakpoints = Record< string, string >;

const SIDES = [ 'top', 'right', 'bottom', 'left' ];

const SHORTHANDS: [ string, string[] ][] = [
	[ 'padding', SIDES.map( ( side ) => `padding-${ side }` ) ],
	[ 'margin', SIDES.map( ( side ) => `margin-${ side }` ) ],
	[ 'border-style', SIDES.map( ( side ) => `border-${ side }-style` ) ],
	[
		'border-radius',
		[ 'top-left', 'top-right', 'bottom-right', 'bottom-left' ].map(
			( corner ) => `border-${ corner }-radius`
		),
	],
	[ 'gap', [ 'row-gap', 'column-gap' ] ],
];

function shorten( declarations: Declaration[] ): Declaration[] {
	let result = declarations;
	for ( const [ shorthand, longhands ] of SHORTHANDS ) {
		const own = new Map( result );
		const values = longhands.map( ( name ) => own.get( name ) );
		if ( values.includes( undefined ) ) {
			continue;
		}
		// A value that repeats the opposite one can be left out.
		while (
			values.length > 1 &&
			values.at( -1 ) === values[ Math.max( 0, values.length - 3 ) ]
		) {
			values.pop();
		}
		const first = result.findIndex( ( [ name ] ) =>
			longhands.includes( name )
		);
		result = result
			.with( first, [ shorthand, values.join( ' ' ) ] )
			.filter( ( [ name ] ) => ! longhands.includes( name ) );
	}
	return result;
}

const indent = ( text: string ): string => text.replace( /^(?=.)/gm, '\t' );

const block = ( prelude: string, body: string ): string =>
	`${ prelude } {\n${ indent( body ) }\n}`;

/** The rules of a class: the plain ones, then states, then breakpoints. */
export function writeCss(
	selector: string,
	placed: Placed[],
	breakpoints: Breakpoints
): string {
	function rulesFor( device: string ): string {
		const bySelector = new Map< string, Placed[] >();
		for ( const each of placed.toSorted(
			( a, b ) => Number( !! a.state ) - Number( !! b.state )
		) ) {
			const full =
				( selector.repeat( each.weight ) || `:where(${ selector })` ) +
				each.part +
				each.state;
			if ( each.device === device ) {
				bySelector.set( full, [
					...( bySelector.get( full ) ?? [] ),
					each,
				] );
			}
		}
		const rules = [ ...bySelector ].map( ( [ full, pieces ] ) => {
			const longhands = [
				...new Map( pieces.flatMap( ( each ) => each.declarations ) ),
			];
			const declarations = pieces.some( ( each ) => each.hasUnknown )
				? longhands
				: shorten( longhands );
			const lines = [
				...declarations.map(
					( [ name, value ] ) => `${ name }: ${ value };`
				),
				...pieces.flatMap( ( { css } ) => css ?? [] ),
			];
			return block( full, lines.join( '\n' ) );
		} );
		return rules.join( '\n\n' );
	}

	const responsive = Object.entries( breakpoints ).map(
		( [ device, prelude ] ) => {
			const rules = rulesFor( `@${ device }` );
			return rules && block( prelude, rules );
		}
	);
	return [ rulesFor( '' ), ...responsive ].filter( Boolean ).join( '\n\n' );
}
