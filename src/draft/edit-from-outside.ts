import { dispatch, select } from '@wordpress/data';
import { showAtOnce } from '../preview/show-at-once';
import { store } from '../store';

/** Replaces the working text from a dialog of its own. That is one undo step in the workspace, also if it opens later. */
export function editFromOutside( css: string ): void {
	const own = select( store );
	const before = own.getText() ?? '';
	// Or the blocks would be bare until the server has answered.
	const stop = own.isOpen() ? undefined : showAtOnce();
	dispatch( store ).edit( css );
	dispatch( store ).set( {
		lastEdit: own.isOpen() ? null : { before, after: css },
	} );
	stop?.();
}
