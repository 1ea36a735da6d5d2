/**
 * Where in a class the declarations of a setting go, judged from the block as the site renders it with and without its settings.
 */
import { getBlockType } from '@wordpress/blocks';
import { styleOf } from '../cascade/style-of';
import { endOf, parseList, startOf } from '../css/selector';
import { selectorOf } from '../css/spelling';
import { variablesUsedIn } from '../css/variables';
import { olderSelectorOf } from '../wordpress/block-supports';
import { lastingClasses } from '../wordpress/element-name';
import type { Declaration, Movable, Piece } from './movables';
import { SUBJECT } from './renderer';
import type { Placed } from './write-css';
import { mayBeDerived } from '../wordpress/core-classes';

/** An element of the block with its settings, and the same element without them. */
export interface Pair {
	before: Element;
	after: Element;
}

export type Unweighted = Omit< Placed, 'weight' >;

/** The element that a setting is put on, and what selects it after the block's class. */
export interface Carrier extends Pair {
	part: string;
}

/** What follows the block's own class in each of its selectors for a setting: ` img` for an Image's border. */
function declaredParts(
	blockName: string,
	[ feature = '', detail = '' ]: string[]
): string[] {
	const { selectors = {} } = getBlockType( blockName ) ?? {};
	const own = selectors[ feature ];
	const list = [
		...( typeof own === 'object' ? [ own[ detail ], own.root ] : [ own ] ),
		selectors.root,
		olderSelectorOf( blockName ),
	]
		.filter( Boolean )
		.join();
	return parseList( list )
		.map( ( each ) =>
			list
				.slice( startOf( each ), endOf( each ) )
				.replace( /^[^\s>]*/, '' )
		)
		.filter( Boolean );
}

export const lostClasses = ( { before, after }: Pair ): string[] =>
	[ ...before.classList ].filter(
		( name ) => ! after.classList.contains( name )
	);

/** Whether an element has a setting in its `style` attribute or as a class, until it is taken off. */
export function carries( { sets, trace }: Movable, pair: Pair ): boolean {
	const inline = ( element: Element ): string[] => [
		...( ( element as HTMLElement ).style ?? [] ),
	];
	const left = inline( pair.after );
	return (
		inline( pair.before ).some(
			( name ) => sets.test( name ) && ! left.includes( name )
		) || lostClasses( pair ).some( ( name ) => trace?.test( name ) )
	);
}

/** Selects an inner element that the block's type does not name. A number in a class tells of one copy. */
export function partFor( element: Element ): string {
	const name = lastingClasses( element ).find(
		( each ) =>
			( each.startsWith( 'wp-' ) || ! mayBeDerived( each ) ) &&
			! /\d/.test( each )
	);
	return ` ${ name ? selectorOf( name ) : element.localName }`;
}

function carriersOf(
	blockName: string,
	movable: Movable,
	pairs: Pair[]
): Carrier[] {
	const traced = pairs.filter( ( pair ) => carries( movable, pair ) );
	const root = traced.find( ( { before } ) => before.matches( SUBJECT ) );
	const onRoot = root ? [ { ...root, part: '' } ] : [];
	for ( const part of declaredParts( blockName, movable.path ) ) {
		// States and breakpoints leave no trace on the element.
		const carrier = ( traced.length ? traced : pairs ).find(
			( { before } ) => before.matches( SUBJECT + part )
		);
		if ( carrier ) {
			return [ ...onRoot, { ...carrier, part } ];
		}
	}
	if ( root || ! traced.length ) {
		return [ { ...( root ?? pairs[ 0 ]! ), part: '' } ];
	}
	const byPart = new Map(
		traced.map( ( pair ) => [ partFor( pair.after ), pair ] )
	);
	return [ ...byPart ].map( ( [ part, pair ] ) => ( { ...pair, part } ) );
}

/** In a layout that is neither flex nor grid, block spacing is the margin between children. */
function asMargins( piece: Piece, inner: string ): Unweighted[] {
	const gap = new Map( piece.declarations ).get( 'row-gap' ) ?? '0';
	return [
		{
			...piece,
			part: `${ inner } > *`,
			declarations: [ [ 'margin-block', '0' ] ],
		},
		{
			...piece,
			part: `${ inner } > * + *`,
			declarations: [ [ 'margin-block-start', gap ] ],
		},
	];
}

/** The layout of a Cover, and of a Group under a theme without theme.json, is on an inner element. */
function placeSpacing(
	pieces: Piece[],
	[ root, ...inside ]: Pair[]
): Unweighted[] {
	const hasLayout = ( { after }: Pair ): boolean =>
		after.matches( '[class*="is-layout-"]' );
	const inner = hasLayout( root! )
		? undefined
		: inside.find(
				( pair ) =>
					pair.after.parentElement === root!.after &&
					hasLayout( pair )
			);
	const part = inner ? ` >${ partFor( inner.after ) }` : '';
	const { display } = styleOf( ( inner ?? root! ).before );
	return pieces.flatMap( ( piece ) =>
		/flex|grid/.test( display )
			? { ...piece, part }
			: asMargins( piece, part )
	);
}

/** The server makes a custom size fluid. It is read as written, since the browser would round it. */
function withServerSize(
	carrier: Element,
	{ device, state, declarations }: Piece
): Declaration[] {
	const fluid =
		! device &&
		! state &&
		/font-size:\s*(clamp\([^;]+)/.exec(
			carrier.getAttribute( 'style' ) ?? ''
		)?.[ 1 ];
	return declarations.map( ( [ name, value ] ) => [
		name,
		name === 'font-size' && fluid && ! value.startsWith( 'var(' )
			? fluid
			: value,
	] );
}

/** `pairs` are the block's elements, with its own first. */
export function place(
	blockName: string,
	movable: Movable,
	pairs: Pair[]
): { placed: Unweighted[]; carriers: Carrier[] } {
	const { element, pieces, css, path } = movable;
	if ( css ) {
		const own = { device: '', state: '', part: '', declarations: [], css };
		return { placed: [ own ], carriers: [] };
	}
	if ( element ) {
		const part = ` ${ element }`;
		return {
			placed: pieces.map( ( piece ) => ( { ...piece, part } ) ),
			carriers: [],
		};
	}
	if ( path[ 1 ] === 'blockGap' ) {
		return { placed: placeSpacing( pieces, pairs ), carriers: [] };
	}
	const carriers = carriersOf( blockName, movable, pairs );
	const placed = carriers.flatMap( ( { part, before } ) =>
		pieces.map( ( piece ) => ( {
			...piece,
			part,
			declarations: withServerSize( before, piece ),
			hasUnknown: variablesUsedIn( piece.declarations.join() ).some(
				( { name } ) => ! styleOf( before ).getPropertyValue( name )
			),
		} ) )
	);
	return { placed, carriers };
}
