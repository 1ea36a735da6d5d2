import { debounce } from '@wordpress/compose';
import { select, subscribe } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import { messageOf } from '../wordpress/message-of';
import { notify, withdraw } from '../wordpress/notices';
import { sprintf } from '../wordpress/sprintf';
import { writeBackup } from './backups';
import { holdKey } from './open-pages';
import type { Draft } from './draft';
import { workingText } from '.';

function mirror( key: string, draft: Draft | null ): void {
	try {
		if ( draft ) {
			writeBackup(
				window.localStorage,
				key,
				draft,
				select( store ).getMoved()
			);
		} else {
			window.localStorage.removeItem( key );
		}
		withdraw( 'no-backup' );
	} catch ( error ) {
		notify(
			'warning',
			'no-backup',
			sprintf(
				/* translators: %s: the reason. */
				__(
					'The browser cannot keep a copy of your CSS draft, so it will not survive a reload. %s',
					'kntnt-global-styles'
				),
				messageOf( error )
			)
		);
	}
}

let mirrorAgain: ( () => void ) | undefined;

/**
 * Mirrors the draft in the browser's storage, which outlives a crash and a login,
 * and has the browser ask before the page is left with it. It goes on until then.
 * A later call writes the backup anew, for which there may be room by then.
 */
export function keepBackup(): void {
	if ( mirrorAgain ) {
		return mirrorAgain();
	}
	const page = `${ Date.now() }-${ Math.random().toString( 36 ).slice( 2 ) }`;
	const key = select( store ).getBackupKey() + page;
	let kept: Draft | null = null;

	function update(): void {
		const draft = select( store ).hasDraft() ? workingText.draft : null;
		if ( draft === kept ) {
			return;
		}
		kept = draft;
		mirror( key, draft );
	}
	const afterPause = debounce( update, 200, { maxWait: 1000 } );

	function onLeave( event: BeforeUnloadEvent ): void {
		update();
		if ( kept || select( store ).getSaving().isUnsure ) {
			event.preventDefault();
		}
	}

	// Another tab that took this one for closed may have removed the backup.
	function onStorage( event: StorageEvent ): void {
		if ( kept && ! event.newValue && ( event.key ?? key ) === key ) {
			mirror( key, kept );
		}
	}

	mirrorAgain = () => mirror( key, kept );
	holdKey( key );
	window.addEventListener( 'beforeunload', onLeave );
	window.addEventListener( 'pagehide', update );
	window.addEventListener( 'storage', onStorage );
	subscribe( () => {
		const isTyping =
			kept && select( store ).isOpen() && select( store ).hasDraft();
		( isTyping ? afterPause : update )();
	}, store );
	update();
}
