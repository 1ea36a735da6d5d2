/**
 * A block whose styles were moved to a class needs the draft to look as it did.
 */
import type { select as selectStore } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import { classesInEditor } from '../wordpress/classes-in-editor';
import { editedRecords } from '../wordpress/private-apis';
import { sprintf } from '../wordpress/sprintf';
import { selectCore } from '../wordpress/stores';
import { movedInText } from './backups';

export const dependsMessage = ( names: string[] ): string =>
	names.length
		? sprintf(
				/* translators: %s: one or more class names. */
				__(
					'Styles were moved from blocks to “%s”. Without this CSS draft those blocks lose them.',
					'kntnt-global-styles'
				),
				names.join( ', ' )
			)
		: '';

/** The moved classes that blocks in the open document have. A move that was undone there counts no more. */
export function movedInEditor( select: typeof selectStore ): string[] {
	const moved = select( store ).getMoved();
	const inUse = moved.length ? classesInEditor( select ) : [];
	return moved
		.map( ( { name } ) => name )
		.filter( ( name ) => inUse.includes( name ) );
}

/** Says so if blocks depend on the draft, here or on the page that it came from. */
export function dependentsMessage( select: typeof selectStore ): string {
	const own = select( store );
	const inEditor = movedInEditor( select );
	const moved = own
		.getMoved()
		.filter(
			( { name, isFromElsewhere } ) =>
				isFromElsewhere || inEditor.includes( name )
		);
	return own.hasDraft()
		? dependsMessage( movedInText( moved, own.getText()! ) )
		: '';
}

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
