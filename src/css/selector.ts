import type { CssNode, List, Selector, SelectorList } from 'css-tree';
import parse from 'css-tree/selector-parser';
import { ident } from 'css-tree/utils';
import walk from 'css-tree/walker';
import { applyChanges, type Change } from './changes';
import { tokensOf } from './tokens';

/** A simple selector or a combinator, at any depth of a selector. */
export interface Part {
	kind: 'class' | 'id' | 'tag' | 'attribute' | 'pseudo-class' | 'combinator';
	/** Without its sign, and in lower case unless it is a class or an id. */
	name: string;
	/** What an attribute is compared with. */
	value?: string;
	/** Whether the selector asks for it not to hold. */
	isNegated: boolean;
	/** Whether it stands in the last compound, and outside any brackets. */
	isOfSubject: boolean;
}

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
	parts: Part[];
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

/** The selectors in the brackets of a pseudo-class or pseudo-element. */
export function argumentsOf( node: CssNode ): Selector[] {
	const first =
		'children' in node
			? ( node.children as List< CssNode > | null )?.first
			: null;
	const list = first?.type === 'Nth' ? first.selector : first;
	if ( list?.type === 'SelectorList' ) {
		return list.children.toArray() as Selector[];
	}
	return list?.type === 'Selector' ? [ list ] : [];
}

/** Which count of a specificity a part adds to: that of ids, classes or elements. */
function rankOf( node: CssNode ): number | undefined {
	if ( node.type === 'TypeSelector' || isPseudoElement( node ) ) {
		return 'name' in node && String( node.name ).endsWith( '*' )
			? undefined
			: 2;
	}
	if ( node.type === 'PseudoClassSelector' ) {
		return /^(?:is|not|has|where)$/i.test( node.name ) ? undefined : 1;
	}
	return { IdSelector: 0, ClassSelector: 1, AttributeSelector: 1 }[
		node.type as string
	];
}

export function specificityOf( selector: Selector ): number[] {
	const counts = [ 0, 0, 0 ];
	selector.children.forEach( ( node ) => {
		const isWeightless =
			node.type === 'PseudoClassSelector' && /^where$/i.test( node.name );
		const [ heaviest ] = ( isWeightless ? [] : argumentsOf( node ) )
			.map( specificityOf )
			.sort(
				( a, b ) =>
					b[ 0 ]! - a[ 0 ]! || b[ 1 ]! - a[ 1 ]! || b[ 2 ]! - a[ 2 ]!
			);
		counts.forEach(
			( _, rank ) =>
				( counts[ rank ]! +=
					( heaviest?.[ rank ] ?? 0 ) +
					Number( rank === rankOf( node ) ) )
		);
	} );
	return counts;
}

const KINDS: Record< string, Part[ 'kind' ] > = {
	ClassSelector: 'class',
	IdSelector: 'id',
	TypeSelector: 'tag',
	AttributeSelector: 'attribute',
	PseudoClassSelector: 'pseudo-class',
	Combinator: 'combinator',
};

function partOf(
	node: CssNode
): Pick< Part, 'kind' | 'name' | 'value' > | undefined {
	const kind = KINDS[ node.type ];
	if ( node.type === 'AttributeSelector' ) {
		const { name, value } = node;
		return {
			kind: 'attribute',
			name: name.name.toLowerCase(),
			value: value?.type === 'String' ? value.value : value?.name,
		};
	}
	if ( ! kind || isPseudoElement( node ) ) {
		return undefined;
	}
	const name = ident.decode( String( ( node as { name: unknown } ).name ) );
	return {
		kind,
		name: kind === 'class' || kind === 'id' ? name : name.toLowerCase(),
	};
}

function readMember( list: string, selector: Selector ): Member {
	const states: Change[] = [];
	const classes: { name: string; at: number }[] = [];
	const nodes = selector.children.toArray();
	const subject = new Set(
		nodes.slice(
			nodes.findLastIndex( ( { type } ) => type === 'Combinator' ) + 1
		)
	);
	const parts: Part[] = [];
	let isNegated = false;
	walk( selector, {
		enter( node: CssNode ) {
			const part = partOf( node );
			if ( part ) {
				parts.push( {
					...part,
					isNegated,
					isOfSubject: subject.has( node ),
				} );
			}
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

	const from = startOf( selector );
	const upTo = ( to: number, changes: Change[] ): string =>
		applyChanges(
			list,
			changes.filter( ( change ) => change.to <= to ),
			{ from, to }
		);

	const pseudoAt = nodes.findIndex( isPseudoElement );
	const pseudo = nodes[ pseudoAt ];
	const end = pseudo ? startOf( pseudo ) : endOf( selector );
	const isBare =
		pseudo &&
		( ! pseudoAt || nodes[ pseudoAt - 1 ]?.type === 'Combinator' );
	const ancestorEnds = nodes
		.filter( ( _, at ) => leadsDown( nodes[ at + 1 ] ) )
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
		specificity: specificityOf( selector ),
		classes: classes.map( ( { name } ) => name ),
		ancestors: ancestorEnds.map( ( to ) => upTo( to, states ) ),
		parts,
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

/** The names of one kind that a selector asks for. */
export const namesIn = (
	{ parts }: Member,
	wanted: Part[ 'kind' ]
): string[] =>
	parts
		.filter( ( { kind, isNegated } ) => kind === wanted && ! isNegated )
		.map( ( { name } ) => name );

/** The parts of all the selectors in a list. */
export const partsIn = ( list: string ): Part[] =>
	membersOf( list ).flatMap( ( { parts } ) => parts );

/** Whether a part asks about what an element can come to be without a change of the content, such as `:hover`. */
export const isState = ( { kind, name }: Part ): boolean =>
	kind === 'pseudo-class' && STATE.test( name );

/** Selects what a list does, in whatever state, and the elements themselves in place of their pseudo-elements. */
export const inAnyState = ( list: string ): string =>
	membersOf( list )
		.map( ( { anyState } ) => anyState )
		.join() || list;

/** Whether one element's classes can decide over another that is not inside it. */
export const looksSideways = ( list: string ): boolean =>
	// The first test spares most lists the parsing.
	/[+~(]/.test( list ) &&
	partsIn( list ).some( ( { kind, name } ) =>
		kind === 'combinator'
			? name === '+' || name === '~'
			: kind === 'pseudo-class' &&
				/^(?:has|nth-(?:last-)?child)$/.test( name )
	);

/**
 * A nested rule's selectors as they would be written at the top level.
 *
 * @param list  As it is written.
 * @param outer What `&` stands for, such as `:is(.card)`.
 */
export function unnest( list: string, outer: string ): string {
	const resolved = parseList( list ).map( ( selector ) => {
		const text = list.slice( startOf( selector ), endOf( selector ) );
		const changes = tokensOf( text ).flatMap(
			( { from, to, text: word } ) => {
				if (
					word.toLowerCase() === 'scope' &&
					text[ from - 1 ] === ':'
				) {
					// Keeps the weight of a pseudo-class.
					return {
						from: from - 1,
						to,
						insert: `${ outer }:is(*,:scope)`,
					};
				}
				return word === '&' ? { from, to, insert: outer } : [];
			}
		);
		const isRelative =
			! changes.length || selector.children.first?.type === 'Combinator';
		return (
			( isRelative ? `${ outer } ` : '' ) + applyChanges( text, changes )
		);
	} );
	return resolved.join( ',' );
}
