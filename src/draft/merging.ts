/**
 * Brings what others have published into the working text. The server does the merging.
 *
 * A draft carries the published text that it started from. While that is behind, the draft is
 * merged at each pause, which is how what is typed during a save gets others' changes.
 */
import { store, type Registry } from '../store';
import type { Conflict } from '../store/slices/saving';
import type { News } from '../store/types';
import { NEVER_PUBLISHED } from './draft';
import { requestMerge, type Choice } from './requests';
import { Signal } from './signal';
import type { WorkingText } from './working-text';

export class Merging {
	/** Tells whose changes have come in. */
	readonly merges = new Signal< News >();

	constructor(
		private readonly registry: Registry,
		private readonly text: WorkingText
	) {}

	/** Whether the text is behind, and nothing stands in the way of a merge. */
	get isDue(): boolean {
		const own = this.registry.select( store );
		return this.text.isBehind && ! own.isSaving() && ! own.getConflict();
	}

	/** Merges once, or finds the clashes. The answer is dropped if either text has changed by then. */
	async catchUp( isPartOfSave = false ): Promise< void > {
		const { text, registry } = this;
		const [ mine, theirs ] = [ text.draft, text.published! ];
		const { css, clashes, merged } = await requestMerge( mine, theirs );
		const isOvertaken =
			text.draft !== mine ||
			text.published !== theirs ||
			( registry.select( store ).isSaving() && ! isPartOfSave );
		if ( isOvertaken ) {
			return;
		}
		if ( clashes.length ) {
			registry.dispatch( store ).findClashes( {
				mine: mine.css,
				base: mine.base.version,
				theirs,
				clashes,
			} );
			return;
		}
		text.receiveMerge( css );
		// After a save that was merged, the user has been told.
		if ( mine.base.version !== NEVER_PUBLISHED ) {
			this.merges.tell( merged );
		}
	}

	/** Makes the merge with the user's choices the draft. Undo then leads to the other side's versions, not to what both replaced. */
	async settle( conflict: Conflict, choices: Choice[] ): Promise< void > {
		const { text, registry } = this;
		const mergeWith = ( some: Choice[] ) =>
			requestMerge( text.draft, conflict.theirs, some );
		const [ chosen, allTheirs ] = await Promise.all( [
			mergeWith( choices ),
			choices.includes( 'mine' )
				? mergeWith( choices.map( () => 'theirs' ) )
				: undefined,
		] );
		if ( registry.select( store ).getConflict() === conflict ) {
			text.receiveMerge( ( allTheirs ?? chosen ).css, chosen.css );
			text.setCheckpoint();
			this.merges.tell( chosen.merged );
		}
	}
}
