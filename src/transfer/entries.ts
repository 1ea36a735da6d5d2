/**
 * A stylesheet as a list of entries, the smallest things that can travel by themselves.
 * An entry is what one selector of a list declares in one block, one variable for the whole page, an at-rule or a comment.
 */
import { applyChanges } from '../css/changes';
import { membersIn, thinning, type ListMember } from '../css/edits/members';
import { referencesIn, subjectOf, type CssName } from '../css/needs';
import { TOP_LEVEL, enter, type Nesting } from '../css/nesting';
import { childrenOf, holdsRules, isVariable } from '../css/parts';
import { membersOf, namesIn, partsIn } from '../css/selector';
import {
	parentsOf,
	statementsIn,
	type Sheet,
	type Statement,
} from '../css/sheet';

export interface Entry {
	/** The rule whose own declarations it is, or else its one statement. */
	holder: Statement;
	/** Those declarations with their comments, or that statement. */
	leaves: Statement[];
	/** The outermost style rule around it, and its selector in that rule's list. */
	top?: Statement;
	member?: ListMember;
	/** Written out, with no `&`. Empty outside a style rule. */
	selector: string;
	/** The classes and ids that the selector asks for, such as `.card` and `#top`. */
	names: CssName[];
	/** A variable, keyframes, a font or the like. */
	defines?: CssName;
}

const PAGE = /^(?::root|html|body)(?![\w-])[^\s>+~]*$/;

export const isRule = ( { selector, defines }: Entry ): boolean =>
	!! selector && ! defines;

export const isComment = ( { holder }: Entry ): boolean =>
	holder.kind === 'comment';

const namesAskedBy = ( selector: string ): CssName[] => [
	...new Set(
		membersOf( selector ).flatMap( ( member ) => [
			...member.classes.map( ( name ) => `.${ name }` ),
			...namesIn( member, 'id' ).map( ( name ) => `#${ name }` ),
		] )
	),
];

/** Such as `:root` and `[data-theme="dark"]`. So is `html.dark`, in a rule that only sets variables. */
function isForWholePage( selector: string, leaves: Statement[] ): boolean {
	const picksElements = partsIn( selector ).some(
		( { kind, name, isNegated } ) =>
			! isNegated &&
			( kind === 'class' ||
				kind === 'id' ||
				( kind === 'tag' && ! /^(?:html|body|\*)$/.test( name ) ) )
	);
	return (
		! picksElements ||
		( PAGE.test( selector ) &&
			leaves.every(
				( each ) => each.kind === 'comment' || isVariable( each )
			) )
	);
}

/** A style rule's text up to its block, with only some of its selectors. */
export const headOf = (
	{ text }: Sheet,
	top: Statement,
	members: ListMember[]
): string =>
	applyChanges(
		text,
		thinning(
			text,
			membersIn( top, [], false ),
			( { from } ) => ! members.some( ( each ) => each.from === from )
		),
		{ from: top.from, to: top.block!.brace + 1 }
	);

const known = new WeakMap< Sheet, Entry[] >();

/** In the order of the text. */
export function entriesOf( sheet: Sheet ): Entry[] {
	const entries: Entry[] = [];

	function readBlock(
		holder: Statement,
		nesting: Nesting,
		place: Pick< Entry, 'top' | 'member' >
	): void {
		const { selector } = nesting;
		const children = childrenOf( sheet, holder );
		const own = children.filter( ( each ) => ! holdsRules( each ) );
		const variables = isForWholePage( selector, own )
			? own.filter( isVariable )
			: [];
		for ( const each of variables ) {
			entries.push( {
				...place,
				holder: each,
				leaves: [ each ],
				selector,
				names: [],
				defines: subjectOf( sheet, each ),
			} );
		}
		const leaves = variables.length
			? own.filter( ( each ) => ! isVariable( each ) )
			: own;
		const isBare = ! variables.length && own.length === children.length;
		if ( isBare || leaves.some( ( { kind } ) => kind !== 'comment' ) ) {
			entries.push( {
				...place,
				holder,
				leaves,
				selector,
				names: namesAskedBy( selector ),
			} );
		}
		for ( const child of children.filter( holdsRules ) ) {
			readBlock( child, enter( nesting, child.text ), place );
		}
	}

	function read( statement: Statement ): void {
		const members = holdsRules( statement )
			? membersIn( statement, [], false )
			: [];
		for ( const member of members ) {
			const text = sheet.text.slice( member.from, member.to );
			const prelude = statement.name ? `@scope (${ text })` : text;
			readBlock( statement, enter( TOP_LEVEL, prelude ), {
				top: statement,
				member,
			} );
		}
		if ( members.length ) {
			return;
		}
		if ( statement.name && holdsRules( statement ) ) {
			childrenOf( sheet, statement ).forEach( read );
		} else {
			entries.push( {
				holder: statement,
				leaves: [ statement ],
				selector: '',
				names: [],
				defines: subjectOf( sheet, statement ),
			} );
		}
	}

	if ( ! known.has( sheet ) ) {
		childrenOf( sheet ).forEach( read );
		known.set( sheet, entries );
	}
	return known.get( sheet )!;
}

export const declarationsOf = (
	sheet: Sheet,
	{ leaves }: Entry
): Statement[] =>
	leaves
		.flatMap( ( each ) => statementsIn( sheet, each ) )
		.filter( ( { kind } ) => kind === 'declaration' );

/** What an entry may refer to, also in a condition such as `@container style(--mode: dark)`. */
export const referencesOf = ( sheet: Sheet, entry: Entry ): CssName[] => [
	...declarationsOf( sheet, entry ).flatMap( referencesIn ),
	...[ ...parentsOf( entry.holder ), entry.holder ].flatMap(
		( { name, text } ) =>
			name === '@container'
				? ( text.match( /--[^\s:()<>=,]+/g ) ?? [] )
				: []
	),
];

export function groupBy< Item, Key >(
	items: Item[],
	keysOf: ( item: Item ) => Key[]
): Map< Key, Item[] > {
	const groups = new Map< Key, Item[] >();
	for ( const item of items ) {
		for ( const key of keysOf( item ) ) {
			groups
				.set( key, groups.get( key ) ?? [] )
				.get( key )!
				.push( item );
		}
	}
	return groups;
}

/** What some entries refer to, however indirectly, together with some `more` names. Many are defined nowhere. */
export function needsOf(
	sheet: Sheet,
	entries: Entry[],
	more: CssName[] = []
): Set< CssName > {
	const definitions = groupBy( entriesOf( sheet ), ( { defines } ) =>
		defines ? [ defines ] : []
	);
	const needs = new Set( [
		...more,
		...entries.flatMap( ( each ) => referencesOf( sheet, each ) ),
	] );
	// The loop also visits what is added meanwhile.
	for ( const name of needs ) {
		for ( const entry of definitions.get( name ) ?? [] ) {
			referencesOf( sheet, entry ).forEach( ( each ) =>
				needs.add( each )
			);
		}
	}
	return needs;
}
