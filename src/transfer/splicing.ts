/**
 * Writes incoming entries into their slots in the site's text, and takes out what they replace.
 */
import { inserting, type Change } from '../css/changes';
import { removing } from '../css/edits/delete-class';
import type { Edit } from '../css/edits/gate';
import { gistOf } from '../css/gist';
import { indentAt } from '../css/lines';
import { childrenOf } from '../css/parts';
import { parentsOf, type Sheet, type Statement } from '../css/sheet';
import { groupBy, type Entry } from './entries';
import type { Slot } from './placing';
import { cssOf } from './printing';
import type { Removal } from './removal';

const wrappersOf = ( { top, holder }: Entry ): Statement[] =>
	parentsOf( top ?? holder );

/** How many conditions and layers around a statement of the site's all of some entries are in too. */
function sharedDepth( around: Statement[], entries: Entry[] ): number {
	const apart = around.findIndex(
		( { text }, depth ) =>
			text.trim() === '@layer' ||
			entries.some(
				( entry ) =>
					gistOf( wrappersOf( entry )[ depth ]?.text ?? '' ) !==
					gistOf( text )
			)
	);
	return apart < 0 ? around.length : apart;
}

/** The comments just above a statement are about it, and stay with it. */
function startWithComments( site: Sheet, statement: Statement ): number {
	const siblings = childrenOf( site, statement.parent );
	let { from } = statement;
	for (
		let index = siblings.indexOf( statement ) - 1;
		siblings[ index ]?.kind === 'comment';
		index--
	) {
		const comment = siblings[ index ]!;
		if (
			! /^\n[ \t]*$/.test( site.text.slice( comment.to, from ) ) ||
			indentAt( site.text, comment.from ) === undefined
		) {
			break;
		}
		from = comment.from;
	}
	return from;
}

/** What parts a statement from a new neighbour, in the way of the text there. */
function gapAt( text: string, position: number ): string {
	const indent = indentAt( text, position );
	return indent === undefined
		? ' '
		: ( text.endsWith( `\n\n${ indent }`, position ) ? '\n\n' : '\n' ) +
				indent;
}

export function splicing(
	site: Sheet,
	incoming: Sheet,
	slots: [ Entry, Slot ][],
	removal: Removal,
	rewrites: Change[]
): Edit {
	const gone = new Set( removal.statements );
	const named = [ ...gone, ...removal.heads.keys() ];
	const changes: Change[] = [];
	const byRank = groupBy(
		slots.toSorted( ( a, b ) => a[ 1 ].rank - b[ 1 ].rank ),
		( [ , { rank } ] ) => [ rank ]
	);
	for ( const group of byRank.values() ) {
		const entries = group.map( ( [ entry ] ) => entry );
		const { statement, isAfter } = group[ 0 ]![ 1 ];
		const path = [ ...parentsOf( statement! ), statement! ];
		const depth = sharedDepth( path.slice( 0, -1 ), entries );
		const target = path[ depth ]!;
		const start = startWithComments( site, target );
		const gap = gapAt( site.text, start );
		const css = [
			...groupBy( entries, ( entry ) => [
				wrappersOf( entry )[ depth - 1 ],
			] ),
		]
			.map( ( [ within, own ] ) => cssOf( incoming, own, within ) )
			.join( gap );
		if ( gone.delete( target ) ) {
			changes.push( { from: target.from, to: target.to, insert: css } );
		} else {
			changes.push(
				isAfter
					? inserting( target.to, gap + css )
					: inserting( start, css + gap )
			);
		}
	}
	for ( const { from } of rewrites ) {
		gone.delete( named.find( ( each ) => each.from === from )! );
	}
	return {
		changes: [
			...changes,
			...rewrites,
			...[ ...removal.heads.values() ].flat(),
			...removing( site, [ ...gone ] ).changes,
		],
		named,
	};
}
