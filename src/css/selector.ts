import Specificity from '@bramus/specificity';
import type { CssNode, Selector, SelectorList } from 'css-tree';
import parse from 'css-tree/selector-parser';
import { tokenize, tokenTypes as T } from 'css-tree/tokenizer';
import { ident } from 'css-tree/utils';
import walk from 'css-tree/walker';
import { applyChanges, type Change } from './difference';

/** One selector of a list. */
export interface Member {
	/** Selects the element, also when the rule is for one of its pseudo-elements. */
	element: string;
	/** The same, in whatever state the element is. */
	anyState: string;
	/** The pseudo-element and what follows it, or ''. */
	pseudo: string;
	specificity: number[];
	/** The classes that it asks for, in order. */
	classes: string[];
	/** In any state, the ancestors that it names by a class: `.a` and `.a .b` in `.a .b > c`. */
	ancestors: string[];
}

/** What an element can come to be without a change of the content. */
const STATE =
	/^(?:hover|active|focus(?:-visible|-within)?|visited|link|target|checked|open|popover-open|placeholder-shown|autofill|(?:user-)?(?:in)?valid)$/i;

const ONE_COLON = /^(?:before|after|first-line|first-letter)$/i;

export const startOf = ( node: CssNode ): number => node.loc!.start.offset;
export const endOf = ( node: CssNode ): number => node.loc!.end.offset;

export const isPseudoElement = ( node: CssNode ): boolean =>
	node.type === 'PseudoElementSelector' ||
	( node.type === 'PseudoClassSelector' && ONE_COLON.test( node.name ) );

const isNegation = ( node: CssNode ): boolean =>
	node.type === 'PseudoClassSelector' && /^not$/i.test( node.name );

/** The selectors of a list with their positions, or none if it is malformed. */
export function parseList( list: string ): Selector[] {
	try {
		const options = { context: 'selectorList', positions: true };
		return (
			parse( list, options ) as SelectorList
		 ).children.toArray() as Selector[];
	} catch {
		return [];
	}
}

function readMember( list: string, selector: Selector ): Member {
	const states: Change[] = [];
	const classes: { name: string; at: number }[] = [];
	let isNegated = false;
	walk( selector, {
		enter( node: CssNode ) {
			isNegated = isNegated !== isNegation( node );
			if ( node.type === 'ClassSelector' && ! isNegated ) {
				classes.push( {
					name: ident.decode( node.name ),
					at: startOf( node ),
				} );
			} else if (
				node.type === 'PseudoClassSelector' &&
				STATE.test( node.name )
			) {
				const insert = isNegated ? ':not(*)' : ':is(*)';
				states.push( {
					from: startOf( node ),
					to: endOf( node ),
					insert,
				} );
			}
		},
		leave( node: CssNode ) {
			isNegated = isNegated !== isNegation( node );
		},
	} );

	const parts = selector.children.toArray();
	const from = startOf( selector );
	const upTo = ( to: number, changes: Change[] ): string =>
		applyChanges(
			list.slice( 0, to ),
			changes.filter(
				( change ) => change.from >= from && change.to <= to
			)
		).slice( from );

	const pseudoAt = parts.findIndex( isPseudoElement );
	const pseudo = parts[ pseudoAt ];
	const end = pseudo ? startOf( pseudo ) : endOf( selector );
	const isBare =
		pseudo &&
		( ! pseudoAt || parts[ pseudoAt - 1 ]?.type === 'Combinator' );
	const ancestorEnds = parts
		.filter( ( _, at ) => leadsDown( parts[ at + 1 ] ) )
		.map( endOf )
		.filter( ( to ) => to <= end && classes.some( ( { at } ) => at < to ) );
	return {
		element: upTo( end, [] ) + ( isBare ? '*' : '' ),
		anyState: upTo( end, states ) + ( isBare ? '*' : '' ),
		pseudo: list
			.slice( end, endOf( selector ) )
			.trim()
			.toLowerCase()
			.replace( /^:+/, '::' ),
		specificity: Specificity.calculateForAST( selector ).toArray(),
		classes: classes.map( ( { name } ) => name ),
		ancestors: ancestorEnds.map( ( to ) => upTo( to, states ) ),
	};
}

const leadsDown = ( node?: CssNode ): boolean =>
	node?.type === 'Combinator' && ( node.name === ' ' || node.name === '>' );

const known = new Map< string, Member[] >();

export function membersOf( list: string ): Member[] {
	let members = known.get( list );
	if ( ! members ) {
		members = parseList( list ).map( ( each ) => readMember( list, each ) );
		known.set( list, members );
	}
	return members;
}

/**
 * A nested rule's selectors as they would be written at the top level.
 *
 * @param list  As it is written.
 * @param outer What `&` stands for, such as `:is(.card)`.
 */
export function unnest( list: string, outer: string ): string {
	const resolved = parseList( list ).map( ( selector ) => {
		const text = list.slice( startOf( selector ), endOf( selector ) );
		const changes: Change[] = [];
		tokenize( text, ( type, from, to ) => {
			if ( type === T.Delim && text[ from ] === '&' ) {
				changes.push( { from, to, insert: outer } );
			} else if (
				type === T.Ident &&
				/^:scope$/i.test( text.slice( from - 1, to ) )
			) {
				// Keeps the weight of a pseudo-class.
				changes.push( {
					from: from - 1,
					to,
					insert: `${ outer }:is(*,:scope)`,
				} );
			}
		} );
		const isRelative =
			! changes.length || selector.children.first?.type === 'Combinator';
		return (
			( isRelative ? `${ outer } ` : '' ) + applyChanges( text, changes )
		);
	} );
	return resolved.join( ',' );
}
