import { dispatch } from '@wordpress/data';
import { store } from '../store';
import { isShortcut } from '../wordpress/keys';

/** @return Stops listening. */
export function listenForOpenKey( doc: Document ): () => void {
	function onKeyDown( event: KeyboardEvent ): void {
		if ( isShortcut( event, 'primaryShift', 'g' ) ) {
			event.preventDefault();
			dispatch( store ).open();
		}
	}
	doc.addEventListener( 'keydown', onKeyDown );
	return () => doc.removeEventListener( 'keydown', onKeyDown );
}
