import type { CssEditor } from '../code-editor/use-css-editor';
import { handleUndoKey } from '../code-editor/undo-keys';
import { publish } from '../draft/publish';
import { isShortcut, type AnyKeyEvent } from '../wordpress/keys';
import { listenForOpenKey } from './open-key';

function handleSaveKey( event: AnyKeyEvent ): void {
	if ( isShortcut( event, 'primary', 's' ) ) {
		event.preventDefault();
		publish();
	}
}

/** Has Save and Undo act on the stylesheet. The block editor listens on the document, and would save the post or undo a block edit. */
export function handleKey(
	event: React.KeyboardEvent< HTMLElement >,
	editor: CssEditor
): void {
	handleSaveKey( event );
	if ( handleUndoKey( event, editor ) || event.defaultPrevented ) {
		event.stopPropagation();
	}
}

/**
 * Has the workspace's shortcuts work in a document that no block editor listens on.
 *
 * @return Stops doing so.
 */
export function listenForKeys( doc: Document ): () => void {
	const stop = listenForOpenKey( doc );
	doc.addEventListener( 'keydown', handleSaveKey );
	return () => {
		stop();
		doc.removeEventListener( 'keydown', handleSaveKey );
	};
}

function stopHandledKey( event: KeyboardEvent ): void {
	const isFromWorkspace = event
		.composedPath()
		.some( ( node ) =>
			( node as Element ).classList?.contains(
				'kntnt-global-styles-workspace'
			)
		);
	if ( isFromWorkspace && event.defaultPrevented ) {
		event.stopPropagation();
	}
}

/**
 * A key may take its own view away, as Undo does with a new rule's card. React then tells none of our
 * handlers of it, but the event goes on along its way. So it is stopped just short of the document.
 */
export const fenceOffKeys = (): void =>
	document.documentElement.addEventListener( 'keydown', stopHandledKey );
