/** Keeps the blocks' pickers in step with the working text's tokens, from when this file loads until the page is left. */

import { select, subscribe } from '@wordpress/data';
import { store } from '../store';
import { changeSettings } from '../wordpress/presets';
import { changersFor } from './options';

let shown: unknown;
let signature = '';

function update(): void {
	const tokens = select( store ).getTokens();

	// Each answer of the server has new objects, mostly for the same tokens.
	if ( tokens !== shown && JSON.stringify( tokens ) !== signature ) {
		signature = JSON.stringify( tokens );
		changeSettings(
			changersFor( tokens, select( store ).getSite().isPresetsOnly )
		);
	}
	shown = tokens;
}

update();
subscribe( update, store );
