import type { EditorView } from '@codemirror/view';
import { dispatch } from '@wordpress/data';
import { isKeyboardEvent } from '@wordpress/keycodes';
import { handleUndoKey } from '../code-editor/undo-keys';
import { store } from '../store';

/** Has Save and Undo act on the stylesheet. The block editor listens on the document, and would save the post or undo a block edit. */
export function handleKey(
	event: React.KeyboardEvent< HTMLElement >,
	view: EditorView
): void {
	if ( isKeyboardEvent.primary( event, 's' ) ) {
		event.preventDefault();
		dispatch( store ).publish();
	}
	if ( handleUndoKey( event, view ) || event.defaultPrevented ) {
		event.stopPropagation();
	}
}

/**
 * Has the workspace's shortcuts work in a document that no block editor listens on.
 *
 * @return Stops doing so.
 */
export function listenForKeys( doc: Document ): () => void {
	function onKeyDown( event: KeyboardEvent ): void {
		if ( isKeyboardEvent.primary( event, 's' ) ) {
			event.preventDefault();
			dispatch( store ).publish();
		} else if ( isKeyboardEvent.primaryShift( event, 'g' ) ) {
			event.preventDefault();
			dispatch( store ).open();
		}
	}
	doc.addEventListener( 'keydown', onKeyDown );
	return () => doc.removeEventListener( 'keydown', onKeyDown );
}
