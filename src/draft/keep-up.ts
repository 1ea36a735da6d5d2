/**
 * Keeps the page in step with the server, and tells the user what comes of that.
 */
import { debounce } from '@wordpress/compose';
import { dispatch, select, subscribe } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import type { Answer, News } from '../store/types';
import { notify, withdraw } from '../wordpress/notices';
import { sprintf } from '../wordpress/sprintf';
import { merging, publishing, workingText } from '.';
import type { Draft } from './draft';

const PAUSE_MS = 300;
const LOOK_AGAIN_MS = 5000;

/** Says whose changes came in, and which renames the user's own were made to follow. */
function describeNews( { authors, renamed }: News ): string {
	return [
		authors.length
			? sprintf(
					/* translators: %s: one or more people's names. */
					__(
						'Changes by %s were merged with yours.',
						'kntnt-global-styles'
					),
					authors.join( ', ' )
				)
			: __(
					'Changes that were published meanwhile were merged with yours.',
					'kntnt-global-styles'
				),
		...renamed.map( ( { from, to } ) =>
			sprintf(
				/* translators: 1: the old class name, 2: the new one. */
				__( '“%1$s” is now named “%2$s”.', 'kntnt-global-styles' ),
				from,
				to
			)
		),
	].join( ' ' );
}

function announceSave( { warning, merged }: Answer ): void {
	const message = [
		warning ?? __( 'Global styles published.', 'kntnt-global-styles' ),
		merged && describeNews( merged ),
	];
	notify(
		warning ? 'warning' : 'success',
		'published',
		message.join( ' ' ).trim()
	);
	// What stopped a preview may be over too.
	if ( select( store ).getPreviewError() ) {
		dispatch( store ).refreshPreview();
	}
}

/** If a request fails here, the next save makes up for it. */
const quietly = ( task: Promise< unknown > ): unknown => task.catch( () => {} );

export function keepUp(): void {
	let tried: [ Draft?, unknown? ] = [];
	const atPause = debounce( () => {
		const { draft, published } = workingText;
		if (
			merging.isDue &&
			( draft !== tried[ 0 ] || published !== tried[ 1 ] )
		) {
			tried = [ draft, published ];
			quietly( merging.catchUp() );
		}
		// The error that held the draft back may have moved, or been mended.
		const { heldAt } = select( store ).getSaving();
		const line = heldAt && publishing.lineOfError();
		if ( line !== heldAt ) {
			dispatch( store ).holdBack( line );
		}
	}, PAUSE_MS );
	subscribe( atPause, store );
	atPause();

	let wasSaving = false;
	subscribe( () => {
		const isSaving = select( store ).isSaving();
		if ( isSaving !== wasSaving ) {
			wasSaving = isSaving;
			// A merge that a save has overtaken is due again.
			tried = [];
			if ( isSaving ) {
				withdraw( 'published' );
			}
		}
	}, store );

	publishing.saves.listen( announceSave );
	merging.merges.listen( ( news ) =>
		notify( 'success', 'merged', describeNews( news ) )
	);
	setInterval( () => quietly( publishing.lookAgain() ), LOOK_AGAIN_MS );
	document.addEventListener(
		'visibilitychange',
		() => document.hidden || quietly( publishing.refresh() )
	);
}
