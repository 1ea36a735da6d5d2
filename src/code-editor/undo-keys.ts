import { redo, undo } from '@codemirror/commands';
import type { EditorView } from '@codemirror/view';
import { isShortcut } from '../wordpress/keys';

/**
 * Undoes and redoes in the text while some of it is in sight and the focus is on a button, as after Format.
 *
 * @return Whether the key was one for undo or redo.
 */
export function handleUndoKey(
	event: React.KeyboardEvent< HTMLElement >,
	view: EditorView
): boolean {
	const isUndo = isShortcut( event, 'primary', 'z' );
	const isRedo =
		isShortcut( event, 'primaryShift', 'z' ) ||
		isShortcut( event, 'primary', 'y' );
	const isInField = ( event.target as Element ).closest(
		'input, textarea, [contenteditable]'
	);
	const isInSight = event.currentTarget.querySelector( '[data-shows-text]' );
	if ( ( isUndo || isRedo ) && ! isInField ) {
		// Or the browser would undo in the field that was last typed in.
		event.preventDefault();
		if ( isInSight ) {
			( isUndo ? undo : redo )( view );
		}
	}
	return isUndo || isRedo;
}
