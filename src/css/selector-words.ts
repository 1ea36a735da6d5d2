/**
 * The questions about a selector list that its tokens can answer. They are asked of every rule
 * on a page, where `selector.ts`, which parses the list, would take too long.
 */
import { ident } from 'css-tree/utils';
import { applyChanges, type Change } from './changes';
import { T, tokensOf } from './tokens';

/** What one selector of a list cannot match without. */
export interface Needs {
	/** Classes that the page must have. */
	classes: string[];
	/** A class, id or tag that the selected element must have, written as `.a`, `#b` or `c`. With none it is `*`. */
	key: string;
}

const known = new Map< string, Needs[] >();

function readNeeds( list: string ): Needs[] {
	const all: Needs[] = [ { classes: [], key: '*' } ];
	const tokens = tokensOf( list );
	tokens.forEach( ( { type, text, from, inside }, index ) => {
		if ( inside ) {
			return;
		}
		const needs = all.at( -1 )!;
		const before = tokens[ index - 1 ];
		const startsCompound =
			! before ||
			/^[,>+~|]$/.test( before.text ) ||
			/\s/.test( list.slice( before.to, from ).split( '/*' )[ 0 ]! );
		if ( type === T.Comma ) {
			all.push( { classes: [], key: '*' } );
		} else if ( type === T.Ident && before?.text === '.' ) {
			needs.classes.push( ident.decode( text ) );
			needs.key = `.${ ident.decode( text ) }`;
		} else if ( type === T.Hash ) {
			needs.key = `#${ ident.decode( text.slice( 1 ) ) }`;
		} else if ( startsCompound || before.to < from ) {
			needs.key =
				type === T.Ident && startsCompound
					? ident.decode( text ).toLowerCase()
					: '*';
		}
	} );
	return all;
}

export function needsOfList( list: string ): Needs[] {
	const needs = known.get( list ) ?? readNeeds( list );
	known.set( list, needs );
	return needs;
}

/** The keys that an element has, of those that `Needs` may name. */
export const keysOf = (
	tag: string,
	id: string,
	classes: string[]
): string[] => [
	'*',
	tag.toLowerCase(),
	`#${ id }`,
	...classes.map( ( name ) => `.${ name }` ),
];

/** Rewrites the pseudo-classes without arguments. `rewrite` gets each as `:hover`, and gives nothing for one that is to stay. */
export function withPseudoClasses(
	list: string,
	rewrite: ( pseudoClass: string ) => string | undefined
): string {
	const tokens = list.includes( ':' ) ? tokensOf( list ) : [];
	const changes = tokens.flatMap(
		( { type, text, from, to }, index ): Change | [] => {
			const isPseudoClass =
				type === T.Ident &&
				tokens[ index - 1 ]?.type === T.Colon &&
				tokens[ index - 2 ]?.type !== T.Colon;
			const insert =
				isPseudoClass && rewrite( `:${ text.toLowerCase() }` );
			return insert ? { from: from - 1, to, insert } : [];
		}
	);
	return applyChanges( list, changes );
}
