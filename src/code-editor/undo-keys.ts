import { EditorView, keymap } from '@codemirror/view';
import type { Extension } from '@codemirror/state';
import { isShortcut } from '../wordpress/keys';
import type { Direction } from '../draft/undo-history';
import type { Workbench } from './workbench';

/** Undo and Redo in a view, by key or from the browser's menu. */
export function undoKeys( { travel }: Workbench ): Extension {
	const going = ( direction: Direction ) => (): true => {
		travel( direction );
		return true;
	};
	const [ undo, redo ] = [ going( 'undo' ), going( 'redo' ) ];
	return [
		keymap.of( [
			{ key: 'Mod-z', run: undo, shift: redo },
			{ key: 'Mod-y', run: redo },
		] ),
		EditorView.domEventHandlers( {
			beforeinput: ( { inputType } ) =>
				( inputType === 'historyUndo' && undo() ) ||
				( inputType === 'historyRedo' && redo() ),
		} ),
	];
}

/**
 * Undoes and redoes in the text while some of it is in sight and the focus is on a button, as after Format.
 *
 * @return Whether the key was one for undo or redo.
 */
export function handleUndoKey(
	event: React.KeyboardEvent< HTMLElement >,
	{ travel }: Workbench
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
			travel( isUndo ? 'undo' : 'redo' );
		}
	}
	return isUndo || isRedo;
}
