/**
 * Finds each incoming entry's place in the site's text. One that replaces another takes its place, a new one goes
 * before the next that the site has too, and any entry gives way where it would otherwise lose or win what it did not.
 */
import type { CssName } from '../css/needs';
import type { Statement } from '../css/sheet';
import type { Comparison } from './comparison';
import { isComment, isRule, type Entry } from './entries';
import { marksOf } from './marks';
import type { Removal } from './removal';

/** Before or after a statement of the site's, or with none at the end. */
export interface Slot {
	statement?: Statement;
	isAfter?: boolean;
	/** Orders the slots. */
	rank: number;
}

export const END: Slot = { rank: Infinity };

const earlier = ( one: Slot, other: Slot = END ): Slot =>
	other.rank < one.rank ? other : one;
const later = ( one: Slot, other?: Slot ): Slot =>
	other && other.rank > one.rank ? other : one;

export function slotsFor(
	comparison: Comparison,
	coming: Set< Entry >,
	taken: CssName[],
	removal: Removal
): Map< Entry, Slot > {
	const { sheet, entries, counterparts, here } = comparison;

	function beside( ours: Entry, isAfter: boolean ): Slot {
		const gone = removal.around( ours.top ?? ours.holder );
		const statement = gone ?? ours.top ?? ours.holder;
		return isAfter && ! gone
			? { statement, isAfter, rank: statement.to - 0.5 }
			: { statement, rank: statement.from };
	}

	// The way back finds how late each entry may stand.
	const limits = new Map< Entry, { ofAny: Slot; ofRivals: Slot } >();
	const nextByMark = new Map< string, Slot >();
	let next = END;
	for ( const entry of entries.toReversed() ) {
		const marks = marksOf( sheet, entry );
		const ours = isComment( entry ) ? undefined : counterparts.get( entry );
		const ofRivals = marks.reduce(
			( slot, mark ) => earlier( slot, nextByMark.get( mark ) ),
			END
		);
		limits.set( entry, { ofAny: next, ofRivals } );
		const slot = ours && beside( ours, coming.has( entry ) );
		if ( slot && isRule( entry ) ) {
			next = earlier( next, slot );
		}
		for ( const mark of slot && ! coming.has( entry ) ? marks : [] ) {
			nextByMark.set( mark, earlier( slot!, nextByMark.get( mark ) ) );
		}
	}

	const slots = new Map< Entry, Slot >();
	const lastByMark = new Map< string, Slot >();
	const lastByName = new Map(
		taken.flatMap( ( name ) =>
			here.has( name )
				? [ [ name, beside( here.get( name )![ 0 ]!, true ) ] ]
				: []
		)
	);
	for ( const entry of entries.filter( ( each ) => ! isComment( each ) ) ) {
		const marks = marksOf( sheet, entry );
		const names = (
			entry.defines ? [ entry.defines ] : entry.names
		).filter( ( name ) => lastByName.has( name ) );
		const ours = counterparts.get( entry );
		let slot = ours && beside( ours, true );
		if ( coming.has( entry ) ) {
			const { ofAny, ofRivals } = limits.get( entry )!;
			const wanted = earlier(
				slot ?? earlier( ofAny, lastByName.get( names[ 0 ]! ) ),
				ofRivals
			);
			slot = marks.reduce(
				( own, mark ) => later( own, lastByMark.get( mark ) ),
				wanted
			);
			slots.set( entry, slot );
		}
		if ( slot ) {
			marks.forEach( ( mark ) =>
				lastByMark.set( mark, later( slot, lastByMark.get( mark ) ) )
			);
			names.forEach( ( name ) => lastByName.set( name, slot ) );
		}
	}

	// A comment stays with what follows it.
	let following = END;
	for ( const entry of entries
		.toReversed()
		.filter( ( each ) => coming.has( each ) ) ) {
		following = slots.get( entry ) ?? following;
		slots.set( entry, following );
	}
	return slots;
}
