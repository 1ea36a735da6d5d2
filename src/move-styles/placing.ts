/**
 * Where in a class the declarations of a setting go, judged from the block as the site renders it with and without that setting.
 */
import { getBlockType } from '@wordpress/blocks';
import { rulesIn } from '../real-page/sheet-rules';
import { longhandsOf } from '../real-page/longhands';
import { membersOf, parseList, startOf, endOf } from '../text/selector';
import type { Declaration, Movable, Piece } from './movables';
import { SUBJECT, type Stage } from './stage';
import type { Placed } from './write-css';

/** The block's elements with the setting, and the same elements without it. */
export interface Pair {
	before: Element[];
	after: Element[];
}

/** What follows the block's own class in each of its selectors for a setting: ` img` for an Image's border. */
function partsOf(
	blockName: string,
	[ feature = '', detail = '' ]: string[]
): string[] {
	const { selectors = {}, supports } = getBlockType( blockName ) ?? {};
	const own = selectors[ feature ];
	const list = [
		...( typeof own === 'object' ? [ own[ detail ], own.root ] : [ own ] ),
		selectors.root,
		supports?.__experimentalSelector,
	]
		.filter( Boolean )
		.join();
	return parseList( list ).map( ( each ) =>
		list.slice( startOf( each ), endOf( each ) ).replace( /^[^\s>]*/, '' )
	);
}

/** WordPress numbers some classes and ids anew for each copy of a block. */
const looksOf = ( element?: Element ): string =>
	`${ element?.getAttribute( 'style' ) } ${ [ ...( element?.classList ?? [] ) ].filter( ( name ) => ! /^(?:wp-elements-|kntnt-global-styles-)|\d$/.test( name ) || name.startsWith( 'has-' ) ) }`;

/** The part of the block that carries the setting, or the block itself. */
function findPart(
	blockName: string,
	{ path }: Movable,
	{ before, after }: Pair
): { part: string; index: number } {
	const carriers = before.filter(
		( element, index ) => looksOf( element ) !== looksOf( after[ index ] )
	);
	for ( const part of partsOf( blockName, path ).filter( Boolean ) ) {
		const reached = before.filter( ( element ) =>
			element.matches( `.${ SUBJECT }${ part }` )
		);
		// States and breakpoints leave no trace on the element.
		const carrier =
			reached.find( ( element ) => carriers.includes( element ) ) ??
			( carriers.length ? undefined : reached[ 0 ] );
		if ( carrier ) {
			return { part, index: before.indexOf( carrier ) };
		}
	}
	return { part: '', index: 0 };
}

/** In a layout that is neither flex nor grid, block spacing is the margin between children. */
function asMargins( piece: Piece ): Omit< Placed, 'weight' >[] {
	const gap = new Map( piece.declarations ).get( 'row-gap' ) ?? '0';
	return [
		{ ...piece, part: ' > *', declarations: [ [ 'margin-block', '0' ] ] },
		{
			...piece,
			part: ' > * + *',
			declarations: [ [ 'margin-block-start', gap ] ],
		},
	];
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

export function place(
	stage: Stage,
	blockName: string,
	movable: Movable,
	pair: Pair
): { placed: Omit< Placed, 'weight' >[]; carrier: number } {
	const { element, pieces, css, path } = movable;
	if ( css ) {
		return {
			placed: [
				{
					device: '',
					state: '',
					part: '',
					declarations: [],
					css,
				},
			],
			carrier: 0,
		};
	}
	if ( element ) {
		return {
			placed: pieces.map( ( piece ) => ( {
				...piece,
				part: ` ${ element }`,
			} ) ),
			carrier: 0,
		};
	}
	if ( path[ 1 ] === 'blockGap' ) {
		const hasGap = /flex|grid/.test(
			stage.styleOf( pair.before[ 0 ]! ).display
		);
		const spaced = pieces.flatMap( ( piece ) =>
			hasGap ? { ...piece, part: '' } : asMargins( piece )
		);
		return {
			placed: spaced,
			carrier: 0,
		};
	}
	const { part, index } = findPart( blockName, movable, pair );
	const carrier = pair.before[ index ]!;
	return {
		placed: pieces.map( ( piece ) => ( {
			...piece,
			part,
			declarations: withServerSize( carrier, piece ),
		} ) ),
		carrier: index,
	};
}

function weightOn( element: Element, selector: string ): number {
	const matching = membersOf( selector ).filter(
		( member ) => ! member.pseudo && element.matches( member.element )
	);
	return Math.max(
		...matching.map( ( { specificity } ) =>
			specificity.reduce( ( sum, count ) => sum * 100 + count )
		)
	);
}

const isShorthandFor = ( name: string, longhand: string ): boolean =>
	longhandsOf( `${ name }:initial` ).some(
		( each ) => each.name === longhand
	);

/** The longhands of a shorthand with a var() have no values of their own. */
function declarationOf(
	style: CSSStyleDeclaration,
	longhand: string
): Declaration {
	const value = style.getPropertyValue( longhand );
	if ( value ) {
		return [ longhand, value ];
	}
	const written = style.cssText.match( /(?<=^|; )[a-z-]+(?=:)/g );
	const name =
		written?.find( ( each ) => isShorthandFor( each, longhand ) ) ??
		longhand;
	return [ name, style.getPropertyValue( name ) ];
}

/** What rules gave an element for having the setting, and it now lacks. `has-background` brings padding, and a border's width its style. */
export function sideEffects(
	stage: Stage,
	before: Element,
	after: Element
): Declaration[] {
	const [ was, now ] = [ stage.styleOf( before ), stage.styleOf( after ) ];
	const lost = [ ...stage.doc.styleSheets ]
		.flatMap( ( sheet ) => rulesIn( sheet ).rules )
		.filter(
			( { selector, conditions } ) =>
				! conditions.length &&
				/\.has-|\[style/.test( selector ) &&
				before.matches( selector ) &&
				! after.matches( selector )
		);
	const declarations = lost
		.sort(
			( a, b ) =>
				weightOn( before, a.selector ) - weightOn( before, b.selector )
		)
		.flatMap( ( { css: { style } } ) =>
			[ ...style ].map( ( name ) => declarationOf( style, name ) )
		);
	const isOverruled = ( [ name ]: Declaration, index: number ): boolean =>
		declarations
			.slice( index )
			.some( ( [ later ] ) => name.startsWith( `${ later }-` ) );
	return [
		...new Map(
			declarations.filter(
				( each, index ) => ! isOverruled( each, index )
			)
		),
	].filter(
		( [ name, value ] ) =>
			value &&
			was.getPropertyValue( name ) !== now.getPropertyValue( name )
	);
}
