import { redo, undo } from '@codemirror/commands';
import type { EditorView } from '@codemirror/view';
import { isKeyboardEvent } from '@wordpress/keycodes';

/** Undoes and redoes in the text while it is in sight and the focus is on a button, as after Format. */
export function handleUndoKey(
	event: React.KeyboardEvent< HTMLElement >,
	view: EditorView
): void {
	const isInField = ( event.target as Element ).closest(
		'input, textarea, [contenteditable]'
	);
	if ( isInField || ! view.dom.isConnected ) {
		return;
	}
	if ( isKeyboardEvent.primary( event, 'z' ) ) {
		undo( view );
	} else if (
		isKeyboardEvent.primaryShift( event, 'z' ) ||
		isKeyboardEvent.primary( event, 'y' )
	) {
		redo( view );
	} else {
		return;
	}
	event.preventDefault();
}
