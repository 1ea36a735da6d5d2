import type { EditorView } from '@codemirror/view';
import { dispatch } from '@wordpress/data';
import { isKeyboardEvent } from '@wordpress/keycodes';
import { handleUndoKey } from '../code-editor/undo-keys';
import { publish } from '../draft/publish';
import { store } from '../store';

function handleSaveKey(
	event: KeyboardEvent | React.KeyboardEvent< HTMLElement >
): void {
	if ( isKeyboardEvent.primary( event, 's' ) ) {
		event.preventDefault();
		publish();
	}
}

/** Has Save and Undo act on the stylesheet. The block editor listens on the document, and would save the post or undo a block edit. */
export function handleKey(
	event: React.KeyboardEvent< HTMLElement >,
	view: EditorView
): void {
	handleSaveKey( event );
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
		handleSaveKey( event );
		if ( isKeyboardEvent.primaryShift( event, 'g' ) ) {
			event.preventDefault();
			dispatch( store ).open();
		}
	}
	doc.addEventListener( 'keydown', onKeyDown );
	return () => doc.removeEventListener( 'keydown', onKeyDown );
}
