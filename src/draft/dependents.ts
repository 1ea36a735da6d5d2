/**
 * A block whose styles were moved to a class needs the draft to look as it did.
 */
import type { select as selectStore } from '@wordpress/data';
import { store } from '../store';
import { classesInEditor } from '../wordpress/classes-in-editor';
import { editedRecords } from '../wordpress/private-apis';
import { selectCore } from '../wordpress/stores';
import { dependsMessage } from './offer-backup';

/** The classes that blocks depend on. A move that was undone in the open document counts no more. */
export function movedInUse( select: typeof selectStore ): string[] {
	const moved = select( store ).getMoved();
	const inUse = moved.length ? classesInEditor( select ) : [];
	return moved.filter( ( name ) => inUse.includes( name ) );
}

/** Says so if blocks depend on the draft. */
export const dependentsMessage = ( select: typeof selectStore ): string =>
	select( store ).hasDraft() ? dependsMessage( movedInUse( select ) ) : '';

/** Whether the blocks have been saved, and nothing is on its way to publish the draft. */
export function isSavedWithoutDraft( select: typeof selectStore ): boolean {
	const core = selectCore( 'core', select );
	const hasUnsavedBlocks = editedRecords( select ).some( ( key ) => {
		const edits = core?.getEntityRecordNonTransientEdits( ...key );
		return edits?.content || edits?.blocks;
	} );
	return (
		! hasUnsavedBlocks &&
		! select( store ).isSaving() &&
		! selectCore( 'core/editor', select )?.isSavingPost()
	);
}
