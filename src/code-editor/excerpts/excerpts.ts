/**
 * Ranges of the working text that are edited in views of their own.
 * Each change goes through the main view, whose positions they share.
 */
import { Annotation } from '@codemirror/state';
import type { ViewUpdate } from '@codemirror/view';
import type { Range } from '../../css/changes';

/** A range that moves with the text. */
export interface Excerpt extends Range {
	id: number;
	/** A position that its view is to take the focus at. */
	cursor?: number;
	/** Has its view, if there is one, catch up. */
	sync?: () => void;
}

/** Tells the main view which excerpt a change was made in. */
export const madeIn = Annotation.define< Excerpt >();

export const sourceOf = ( { transactions }: ViewUpdate ): Excerpt | undefined =>
	transactions[ 0 ]?.annotation( madeIn );

export class Excerpts {
	private all: Excerpt[] = [];
	private made = 0;

	follow( update: ViewUpdate ): void {
		const source = sourceOf( update );
		for ( const excerpt of this.all ) {
			// What is typed at an edge belongs to the excerpt that it was typed in.
			const inward = excerpt === source ? -1 : 1;
			const { from, to } = excerpt;
			excerpt.from = update.changes.mapPos( from, inward );
			excerpt.to = Math.max(
				excerpt.from,
				update.changes.mapPos( to, -inward )
			);
		}
		this.all.forEach( ( { sync } ) => sync?.() );
	}

	/** Gives an excerpt for each range. One that overlaps an earlier excerpt is that excerpt, so its view stays. */
	cover( ranges: Range[] ): Excerpt[] {
		const free = new Set( this.all );
		this.all = ranges.map( ( { from, to } ) => {
			const old = [ ...free ].find(
				( each ) => each.from < to && each.to > from
			);
			if ( ! old ) {
				return { id: this.made++, from, to };
			}
			free.delete( old );
			Object.assign( old, { from, to } ).sync?.();
			return old;
		} );
		return this.all;
	}

	/** Puts the cursor at a position, and tells whether an excerpt has it. */
	focus( position: number ): boolean {
		const excerpt = this.all.find(
			( { from, to } ) => from <= position && position <= to
		);
		if ( excerpt ) {
			excerpt.cursor = position;
			excerpt.sync?.();
		}
		return !! excerpt;
	}
}
