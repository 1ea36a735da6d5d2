/**
 * Deletes classes from a text whose lines end in LF. An element that lacks them looks as before.
 */
import { applyChanges, inOrder, type Change, type Range } from '../changes';
import { classesOf } from '../classes';
import { indentAt } from '../lines';
import type { Sheet, Statement } from '../sheet';
import type { Edit } from './gate';
import { annotationsIn, hintsIn } from '../annotations';
import { membersIn, thinning, type ListMember } from './members';

/** Removes a range, with its line if it has that to itself. */
function removal( css: string, { from, to }: Range ): Change {
	const indent = indentAt( css, from );
	const [ tail ] = /^[ \t]*(?:\n|$)/.exec( css.slice( to, to + 200 ) ) ?? [];
	return indent !== undefined && tail !== undefined
		? { from: from - indent.length, to: to + tail.length, insert: '' }
		: { from, to: to + Number( css[ to ] === ' ' ), insert: '' };
}

/** Joins removals that touch, and takes along an empty line that they would leave doubled. */
function tidied( css: string, removals: Change[] ): Change[] {
	const joined: Change[] = [];
	for ( const change of inOrder( removals ) ) {
		const last = joined.at( -1 );
		if ( last && change.from <= last.to ) {
			last.to = Math.max( last.to, change.to );
			last.insert += change.insert;
		} else {
			joined.push( { ...change } );
		}
		const current = joined.at( -1 )!;
		const followsGap =
			current.from === 0 || css.endsWith( '\n\n', current.from );
		current.to += Number(
			followsGap && css.startsWith( '\n\n', current.to - 1 )
		);
	}
	return joined;
}

/** Takes out some statements. */
export const removing = ( { text }: Sheet, named: Statement[] ): Edit => ( {
	changes: tidied(
		text,
		named.map( ( each ) => removal( text, each ) )
	),
	named,
} );

/** Takes hints out of a comment, or the comment if it has nothing else. */
function hintRemovals(
	css: string,
	comment: Statement,
	hints: Range[]
): Change[] {
	const own = hints.map( ( { from, to } ) => ( { from, to, insert: '' } ) );
	if ( ! /[^\s*/!]/.test( applyChanges( css, own, comment ) ) ) {
		return [ removal( css, comment ) ];
	}
	return own.map( ( change ) => {
		const lineStart = css.lastIndexOf( '\n', change.from );
		return lineStart > comment.from
			? { ...change, from: lineStart }
			: change;
	} );
}

/** Nested rules take their weight from the heaviest member of the list, so that one stays for them. */
function thinned(
	css: string,
	members: ListMember[],
	hasNested: boolean
): Change[] {
	const heaviestKept = members.reduce(
		( most, each ) =>
			each.isNeeded ? most : Math.max( most, each.weight ),
		0
	);
	return thinning(
		css,
		members,
		( { isNeeded, isSurelyValid, weight } ) =>
			isNeeded &&
			isSurelyValid &&
			! ( hasNested && weight > heaviestKept )
	);
}

/** What can match nothing without the classes, and the lists that name them and can. */
function sortOut(
	{ statements }: Sheet,
	names: string[]
): {
	dead: Set< Statement | undefined >;
	lists: Map< Statement, ListMember[] >;
} {
	const dead = new Set< Statement | undefined >();
	const lists = new Map< Statement, ListMember[] >();
	for ( const statement of statements ) {
		const isInDead = dead.has( statement.parent );
		const isMentioned = classesOf( statement ).some( ( { name } ) =>
			names.includes( name )
		);
		const members =
			isInDead || isMentioned
				? membersIn( statement, names, isInDead )
				: [];
		if (
			members.length
				? members.every( ( { isNeeded } ) => isNeeded )
				: isInDead
		) {
			dead.add( statement );
		} else if ( isMentioned ) {
			lists.set( statement, members );
		}
	}
	return { dead, lists };
}

/** Takes out the classes' hints, the selectors that need them, and the rules that are left with none. */
export function deleting( sheet: Sheet, names: string[] ): Edit {
	const { text, statements } = sheet;
	const { dead, lists } = sortOut( sheet, names );
	const withGroupLines = new Set(
		annotationsIn( sheet )
			.filter( ( { tag } ) => tag !== 'hint' )
			.map( ( { holder } ) => holder )
	);
	const gone = new Set< Statement | undefined >();
	const holdsMore = new Set< Statement | undefined >();
	const holdsGone = new Set< Statement | undefined >();
	const holdsRules = new Set< Statement | undefined >();
	for ( const statement of statements.toReversed() ) {
		const { name, kind, parent } = statement;
		const isCondition =
			/^@(?:media|supports|container|starting-style)$/.test( name );
		// A layer sets an order, and keyframes or a font serve all, wherever they stand.
		const isIdle =
			dead.has( statement ) &&
			( ! name || isCondition || name === '@scope' );
		const goes =
			! holdsMore.has( statement ) &&
			// Such a line rules the hints after it, or offers a token.
			! withGroupLines.has( statement ) &&
			( isIdle || ( isCondition && holdsGone.has( statement ) ) );
		const isDescriptor =
			parent?.block?.content === 'declarations' ||
			!! parent?.name.endsWith( 'keyframes' );
		if ( goes && ! isDescriptor ) {
			gone.add( statement );
		}
		( gone.has( statement ) ? holdsGone : holdsMore ).add( parent );
		if (
			kind === 'rule' ||
			name === '@scope' ||
			holdsRules.has( statement )
		) {
			holdsRules.add( parent );
		}
	}

	const removed = statements.filter(
		( each ) => gone.has( each ) && ! gone.has( each.parent )
	);
	const hints = hintsIn( sheet ).filter(
		( { name, holder } ) =>
			names.includes( name ) &&
			holder.kind === 'comment' &&
			! gone.has( holder )
	);
	const comments = [ ...new Set( hints.map( ( { holder } ) => holder ) ) ];
	const changes = [
		...removed.map( ( each ) => removal( text, each ) ),
		...[ ...lists ].flatMap( ( [ rule, members ] ) =>
			thinned( text, members, holdsRules.has( rule ) )
		),
		...comments.flatMap( ( comment ) =>
			hintRemovals(
				text,
				comment,
				hints.filter( ( hint ) => hint.holder === comment )
			)
		),
	];
	return {
		changes: tidied( text, changes ),
		named: [ ...removed, ...lists.keys(), ...comments ],
	};
}
