import { redo, undo } from '@codemirror/commands';
import type { EditorView } from '@codemirror/view';
import { isKeyboardEvent } from '@wordpress/keycodes';

/**
 * Undoes and redoes in the text while some of it is in sight and the focus is on a button, as after Format.
 *
 * @return Whether the key was one for undo or redo.
 */
export function handleUndoKey(
	event: React.KeyboardEvent< HTMLElement >,
	view: EditorView
): boolean {
	const isUndo = isKeyboardEvent.primary( event, 'z' );
	const isRedo =
		isKeyboardEvent.primaryShift( event, 'z' ) ||
		isKeyboardEvent.primary( event, 'y' );
	const isInField = ( event.target as Element ).closest(
		'input, textarea, [contenteditable]'
	);
	const isInSight = event.currentTarget.querySelector( '[data-shows-text]' );
	if ( ( isUndo || isRedo ) && isInSight && ! isInField ) {
		( isUndo ? undo : redo )( view );
		event.preventDefault();
	}
	return isUndo || isRedo;
}
