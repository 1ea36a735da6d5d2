import { select } from '@wordpress/data';
import { store } from '../store';
import { isShortcut, letterOf } from '../wordpress/keys';

/** The editor would not save on a layout without Latin letters, and a draft is to go with the document. */
function repeatInLatin( event: KeyboardEvent ): void {
	const { ctrlKey, metaKey, code } = event;
	event.preventDefault();
	event.stopPropagation();
	document.documentElement.dispatchEvent(
		new window.KeyboardEvent( 'keydown', {
			ctrlKey,
			metaKey,
			code,
			key: 's',
			bubbles: true,
			cancelable: true,
		} )
	);
}

/** Hears of Ctrl+S outside the workspace, after our class field has and before the editor does. */
export function onSaveShortcut( listener: () => void ): void {
	const onKeyDown = ( event: KeyboardEvent ): void => {
		if (
			! isShortcut( event, 'primary', 's' ) ||
			select( store ).isModal()
		) {
			return;
		}
		if ( letterOf( event ) === event.key ) {
			listener();
		} else if ( select( store ).hasDraft() ) {
			repeatInLatin( event );
		}
	};
	// React listens below this element, and the editor's shortcuts above it.
	document.documentElement.addEventListener( 'keydown', onKeyDown );
}
