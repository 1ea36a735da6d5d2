/**
 * Deletes and duplicates classes in a text whose lines end in LF. All other bytes stay.
 */
import type { CssNode, Selector } from 'css-tree';
import { ident } from 'css-tree/utils';
import { classesOf } from '../class-rules';
import { applyChanges, type Change } from '../difference';
import { scopeRootOf } from '../nesting';
import { endOf, parseList, startOf } from '../selector';
import { selectorOf } from '../spelling';
import { readStatements, type Statement, type Statements } from '../statements';
import { hintsIn, newHint, type Hint } from './hints';

/** Whether a selector matches nothing without one of the classes. `:not(.a)` and `:is(.a, .b)` do not need `a`. */
function needs( selector: Selector, names: string[] ): boolean {
	return selector.children.some( ( node: CssNode ) => {
		if ( node.type === 'ClassSelector' ) {
			return names.includes( ident.decode( node.name ) );
		}
		const list =
			node.type === 'PseudoClassSelector' &&
			/^(?:is|where|has)$/i.test( node.name )
				? node.children?.first
				: undefined;
		const choices =
			list?.type === 'SelectorList'
				? ( list.children.toArray() as Selector[] )
				: [];
		return (
			choices.length > 0 &&
			choices.every( ( each ) => needs( each, names ) )
		);
	} );
}

/** A statement's selectors, or the roots of its scope, if it names one of the classes. */
function selectorsOf(
	statement: Statement,
	names: string[]
): { from: number; to: number; isNeeded: boolean }[] {
	if (
		! classesOf( statement ).some( ( { name } ) => names.includes( name ) )
	) {
		return [];
	}
	const { from, text } = statement;
	const list = scopeRootOf( text ) ?? text;
	const start = list === text ? from : from + text.indexOf( '(' ) + 1;
	return parseList( list ).map( ( each ) => ( {
		from: start + startOf( each ),
		to: start + endOf( each ),
		isNeeded: needs( each, names ),
	} ) );
}

/** Removes a range, with its line if it has that to itself, and with one of the empty lines around it. */
function removal( css: string, from: number, to: number ): Change {
	const lineStart = from ? css.lastIndexOf( '\n', from - 1 ) + 1 : 0;
	const [ tail = '' ] =
		/^[ \t]*(?:\n|$)/.exec( css.slice( to, to + 200 ) ) ?? [];
	const isAlone =
		! css.slice( lineStart, from ).trim() &&
		( tail.endsWith( '\n' ) || to + tail.length === css.length );
	return isAlone
		? { from: lineStart, to: to + tail.length, insert: '' }
		: { from, to: to + Number( css[ to ] === ' ' ), insert: '' };
}

/** Removes some of a list's selectors with their commas. */
function thinning(
	selectors: { from: number; to: number }[],
	goes: ( index: number ) => boolean
): Change[] {
	const lastKept = selectors.findLastIndex( ( _, index ) => ! goes( index ) );
	return selectors.flatMap( ( { from, to }, index ) => {
		const range =
			index < lastKept
				? { from, to: selectors[ index + 1 ]!.from }
				: { from: selectors[ index - 1 ]?.to ?? from, to };
		return goes( index ) ? { ...range, insert: '' } : [];
	} );
}

const isInside = (
	{ parent }: { parent?: Statement },
	blocks: Set< Statement >
): boolean =>
	!! parent && ( blocks.has( parent ) || isInside( parent, blocks ) );

function hintRemovals(
	css: string,
	parsed: Statements,
	names: string[],
	gone: Set< Statement >
): Change[] {
	const hints = hintsIn( parsed ).filter(
		( { name, comment } ) =>
			names.includes( name ) && ! isInside( comment, gone )
	);
	return [ ...new Set( hints.map( ( { comment } ) => comment ) ) ].flatMap(
		( comment ) => {
			const end = comment.from + comment.text.length;
			const own = hints
				.filter( ( hint ) => hint.comment === comment )
				.map( ( { from, to } ) => ( { from, to, insert: '' } ) );
			const rest = applyChanges( css.slice( 0, end ), own ).slice(
				comment.from
			);
			if ( ! /[^\s*/!]/.test( rest ) ) {
				return removal( css, comment.from, end );
			}
			return own.map( ( change ) => {
				const lineStart = css.lastIndexOf( '\n', change.from );
				return lineStart > comment.from
					? { ...change, from: lineStart }
					: change;
			} );
		}
	);
}

/** Joins removals that touch, and takes along an empty line that they would leave doubled. */
function tidied( css: string, removals: Change[] ): Change[] {
	const joined: Change[] = [];
	for ( const change of removals.toSorted( ( a, b ) => a.from - b.from ) ) {
		const last = joined.at( -1 );
		const current =
			last && change.from <= last.to
				? Object.assign( last, { to: Math.max( last.to, change.to ) } )
				: { ...change };
		if ( current !== last ) {
			joined.push( current );
		}
		const followsGap =
			current.from === 0 || css.endsWith( '\n\n', current.from );
		current.to += Number(
			followsGap &&
				css[ current.to - 1 ] === '\n' &&
				css[ current.to ] === '\n'
		);
	}
	return joined;
}

/** The changes that take out the classes' hints, the selectors that need them, and the rules that are left with none. */
export function deleting( css: string, names: string[] ): Change[] {
	const parsed = readStatements( css );
	const gone = new Set< Statement >();
	const thinned = new Map< Statement, Change[] >();
	for ( const statement of parsed.statements ) {
		const selectors = selectorsOf( statement, names );
		if (
			selectors.length &&
			selectors.every( ( { isNeeded } ) => isNeeded )
		) {
			gone.add( statement );
		} else {
			thinned.set(
				statement,
				thinning( selectors, ( index ) => selectors[ index ]!.isNeeded )
			);
		}
	}
	// A condition with nothing left in it goes too. A layer stays, since it sets an order.
	const holdsMore = new Set(
		parsed.comments.map( ( { parent } ) => parent )
	);
	const holdsGone = new Set< Statement | undefined >();
	for ( const statement of parsed.statements.toReversed() ) {
		if (
			holdsGone.has( statement ) &&
			! holdsMore.has( statement ) &&
			/^@(?:media|supports|container)\b/i.test( statement.text )
		) {
			gone.add( statement );
		}
		( gone.has( statement ) ? holdsGone : holdsMore ).add(
			statement.parent
		);
	}

	const outer = parsed.statements.filter(
		( each ) => ! isInside( each, gone )
	);
	return tidied( css, [
		...outer.flatMap( ( each ) =>
			gone.has( each )
				? removal( css, each.from, each.to )
				: thinned.get( each )!
		),
		...hintRemovals( css, parsed, names, gone ),
	] );
}

/** The changes that give a new class a copy of each rule of another, right after it, and of its hint. */
export function duplicating(
	css: string,
	name: string,
	copy: string
): Change[] {
	const parsed = readStatements( css );
	const copied = new Set< Statement >();
	const changes: Change[] = [];
	for ( const statement of parsed.statements ) {
		const selectors = selectorsOf( statement, [ name ] );
		if (
			isInside( statement, copied ) ||
			! selectors.some( ( { isNeeded } ) => isNeeded )
		) {
			continue;
		}
		copied.add( statement );
		const { from, to } = statement;
		const dropped = thinning(
			selectors,
			( index ) => ! selectors[ index ]!.isNeeded
		);
		const renamed = parsed.statements
			.filter( ( each ) => each.from >= from && each.from < to )
			.flatMap( classesOf )
			.filter(
				( each ) =>
					each.name === name &&
					! dropped.some(
						( gap ) => gap.from <= each.from && each.from < gap.to
					)
			)
			.map( ( each ) => ( { ...each, insert: selectorOf( copy ) } ) );
		const rule = applyChanges( css.slice( 0, to ), [
			...dropped,
			...renamed,
		] ).slice( from );
		const indent = /[ \t]*$/.exec(
			css.slice( Math.max( 0, from - 80 ), from )
		)![ 0 ];
		changes.push( { from: to, to, insert: `\n\n${ indent }${ rule }` } );
	}
	return [
		hintForCopy(
			css,
			hintsIn( parsed ).findLast( ( hint ) => hint.name === name ),
			copy,
			changes[ 0 ]
		),
		...changes,
	];
}

/** Right after the original's hint, it is in the same group. Without one it goes before the first copied rule. */
function hintForCopy(
	css: string,
	hint: Hint | undefined,
	copy: string,
	firstRule?: Change
): Change {
	const comment = newHint( copy, hint?.description ?? '' ).trim();
	if ( ! hint ) {
		const from = firstRule?.from ?? css.length;
		return { from, to: from, insert: `\n\n${ comment }` };
	}
	const end = hint.comment.from + hint.comment.text.length;
	if ( ! css.slice( hint.to, end ).includes( '\n' ) ) {
		return { from: end, to: end, insert: `\n${ comment }` };
	}
	const lead = css
		.slice( css.lastIndexOf( '\n', hint.from ) + 1, hint.from )
		.replace( /^.*\/\*/, ' *' );
	return {
		from: hint.to,
		to: hint.to,
		insert: `\n${ lead }${ comment.slice( '/* '.length, -' */'.length ) }`,
	};
}
