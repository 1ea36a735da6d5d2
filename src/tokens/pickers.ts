/**
 * Keeps the blocks' pickers in step with the working text's tokens, from when this file loads until the page is left.
 */
import { select, subscribe } from '@wordpress/data';
import { store } from '../store';
import type { DesignToken } from '../store/types';
import { notify, withdraw } from '../wordpress/notices';
import { changeSettings } from '../wordpress/presets';
import { keepDuotonesPlain } from './duotone';
import { goneFromBlocks, usedByBlocks } from './open-uses';
import { changersFor } from './options';

let shown: DesignToken[] | undefined;

/** Cancel can take a token away as the style editor closes. While that is open, it warns by itself. */
function warnOfLost( before: DesignToken[], now: DesignToken[] ): void {
	const gone = before.filter(
		( { slug } ) => ! now.some( ( each ) => each.slug === slug )
	);
	const lost = select( store ).isOpen() ? [] : usedByBlocks( gone );

	if ( lost.length ) {
		notify( 'warning', 'tokens', lost.map( goneFromBlocks ).join( ' ' ) );
	} else {
		withdraw( 'tokens' );
	}
}

function update(): void {
	const [ before, now ] = [ shown, select( store ).getTokens() ];
	shown = now;

	// Each answer of the server has new objects, mostly for the same tokens.
	if (
		now !== before &&
		JSON.stringify( now ) !== JSON.stringify( before )
	) {
		changeSettings(
			changersFor( now, select( store ).getSite().isPresetsOnly )
		);
		warnOfLost( before ?? [], now );
	}
}

update();
subscribe( update, store );
keepDuotonesPlain();
