import { select } from '@wordpress/data';
import { isKeyboardEvent } from '@wordpress/keycodes';
import { store } from '../store';
import { publish } from './publish';

/** The draft, or null if there is none. */
export const currentDraft = (): string | null =>
	select( store ).hasDraft() ? select( store ).getText() : null;

/**
 * Publishes the draft as it was when the user asked, since they may have typed on while
 * WordPress saved. A draft that has been published or discarded by now is left at that.
 */
export async function publishDraft( asked: string | null ): Promise< void > {
	if ( asked !== null && select( store ).hasDraft() ) {
		await publish( asked );
	}
}

/** Hears of Ctrl+S outside the workspace, after our class field has and before the editor does. */
export function onSaveShortcut( listener: () => void ): void {
	const onKeyDown = ( event: KeyboardEvent ): void => {
		if (
			isKeyboardEvent.primary( event, 's' ) &&
			! select( store ).isModal()
		) {
			listener();
		}
	};
	// React listens below this element, and the editor's shortcuts above it.
	document.documentElement.addEventListener( 'keydown', onKeyDown );
}
