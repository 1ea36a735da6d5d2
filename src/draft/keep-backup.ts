import { dispatch, select, subscribe } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import { messageOf } from '../wordpress/api';
import { formatTime } from '../ui/format-time';
import { notify, withdraw } from '../wordpress/notices';
import { store } from '../store';
import type { Backup } from '../store/types';
import { readBackups, writeBackup } from './backups';

const PAGE = `${ Date.now() }-${ Math.random().toString( 36 ).slice( 2 ) }`;

const ownKey = (): string => select( store ).getBackupKey() + PAGE;

/**
 * Mirrors unpublished text in the browser's storage, which outlives a crash and a login.
 *
 * @return Stops doing so.
 */
export function keepBackup(): () => void {
	let kept: string | null = null;
	let keptVersion = '';
	return subscribe( () => {
		const css = select( store ).getUnpublished();
		const version = select( store ).getSaved()?.version ?? '';
		if ( css === kept && ( css === null || version === keptVersion ) ) {
			return;
		}
		kept = css;
		keptVersion = version;
		try {
			if ( css === null ) {
				window.localStorage.removeItem( ownKey() );
			} else {
				writeBackup( window.localStorage, {
					key: ownKey(),
					css,
					version,
					time: Date.now(),
				} );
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
	}, store );
}

/** Offers the newest backup from another page, unless its text has been published since. */
export async function offerNextBackup(): Promise< void > {
	let next: Backup | null = null;
	try {
		for ( const backup of readBackups(
			window.localStorage,
			select( store ).getBackupKey()
		).filter( ( { key } ) => key !== ownKey() ) ) {
			if ( ! select( store ).getSaved() ) {
				await dispatch( store ).load();
			}
			if ( backup.css !== select( store ).getSaved()?.css ) {
				next = backup;
				break;
			}
			window.localStorage.removeItem( backup.key );
		}
	} catch {
		// With storage or the server out of reach, the backups wait for the next page.
	}
	dispatch( store ).offerBackup( next );
}

export const backupMessage = ( { time }: Backup ): string =>
	sprintf(
		/* translators: %s: a date and time. */
		__(
			'This browser has kept CSS changes from %s that were never published.',
			'kntnt-global-styles'
		),
		formatTime( time )
	);

export function backupActions(
	backup: Backup,
	onRestore: () => void
): { label: string; onClick: () => void }[] {
	return [
		{
			label: __( 'Restore CSS draft', 'kntnt-global-styles' ),
			onClick() {
				// Removed first, to make room for this page's own copy.
				window.localStorage.removeItem( backup.key );
				dispatch( store ).restoreBackup( backup );
				onRestore();
			},
		},
		{
			label: __( 'Discard', 'kntnt-global-styles' ),
			onClick() {
				window.localStorage.removeItem( backup.key );
				offerNextBackup();
			},
		},
	];
}
