/**
 * A block whose styles were moved to a class needs the draft to look as it did.
 */
import type { select as selectStore } from '@wordpress/data';
import { store } from '../store';
import { splitClasses } from '../wordpress/class-list';
import { selectCore } from '../wordpress/stores';
import { dependsMessage } from './offer-backup';

/** Says so if blocks depend on the draft. A move that was undone in the open document counts no more. */
export function dependentsMessage( select: typeof selectStore ): string {
	const moved = select( store ).getMoved();
	const blocks = selectCore( 'core/block-editor', select );
	if ( ! moved.length || ! select( store ).hasDraft() || ! blocks ) {
		return '';
	}
	const inUse = blocks
		.getClientIdsWithDescendants()
		.flatMap( ( id ) =>
			splitClasses( blocks.getBlockAttributes( id )?.className )
		);
	return dependsMessage( moved.filter( ( name ) => inUse.includes( name ) ) );
}

/** Whether the blocks have been saved, and nothing is on its way to publish the draft. */
export function isSavedWithoutDraft( select: typeof selectStore ): boolean {
	const core = selectCore( 'core', select );
	const hasUnsavedBlocks = core
		?.__experimentalGetDirtyEntityRecords()
		.some( ( { kind, name, key } ) => {
			const edits = core.getEntityRecordNonTransientEdits(
				kind,
				name,
				key
			);
			return edits.content || edits.blocks;
		} );
	return (
		! hasUnsavedBlocks &&
		! select( store ).isSaving() &&
		! selectCore( 'core/editor', select )?.isSavingPost()
	);
}
