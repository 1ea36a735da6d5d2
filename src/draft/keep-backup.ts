import { debounce } from '@wordpress/compose';
import { select, subscribe } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import type { Stylesheet } from '../store/types';
import { messageOf } from '../wordpress/message-of';
import { notify, withdraw } from '../wordpress/notices';
import { sprintf } from '../wordpress/sprintf';
import { writeBackup } from './backups';
import { holdKey } from './open-pages';

function mirror( key: string, draft: Stylesheet | null ): void {
	try {
		if ( draft ) {
			writeBackup( window.localStorage, {
				key,
				css: draft.css,
				version: draft.version,
				moved: select( store ).getMoved(),
				time: Date.now(),
			} );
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

let hasStarted = false;

/**
 * Mirrors the draft in the browser's storage, which outlives a crash and a login,
 * and has the browser ask before the page is left with it. It goes on until then.
 */
export function keepBackup(): void {
	if ( hasStarted ) {
		return;
	}
	hasStarted = true;
	const page = `${ Date.now() }-${ Math.random().toString( 36 ).slice( 2 ) }`;
	const key = select( store ).getBackupKey() + page;
	let kept: Stylesheet | null = null;

	function update(): void {
		const draft = select( store ).hasDraft()
			? select( store ).getWorking()
			: null;
		if ( draft === kept ) {
			return;
		}
		kept = draft;
		mirror( key, draft );
	}
	const afterPause = debounce( update, 200, { maxWait: 1000 } );

	function onLeave( event: BeforeUnloadEvent ): void {
		update();
		if ( kept ) {
			event.preventDefault();
		}
	}

	// Another tab that took this one for closed may have removed the backup.
	function onStorage( event: StorageEvent ): void {
		if ( kept && ! event.newValue && ( event.key ?? key ) === key ) {
			mirror( key, kept );
		}
	}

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
