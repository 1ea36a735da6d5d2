import { select } from '@wordpress/data';
import { selectCore } from '../wordpress/stores';

/** Whether the editor's Save can be used, now or when the save under way has ended. */
export function canSavePost( from: unknown = select ): boolean {
	const editor = selectCore( 'core/editor', from );
	return (
		!! editor?.getCurrentPostId() &&
		! editor.isPostSavingLocked() &&
		( editor.isSavingPost() || editor.isEditedPostSaveable() )
	);
}
