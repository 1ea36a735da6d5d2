import { dispatch, select } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import type { Backup } from '../store/types';
import { formatTime } from '../ui/format-time';
import type { NoticeAction } from '../wordpress/notices';
import { sprintf } from '../wordpress/sprintf';
import { readBackups } from './backups';
import { keepBackup } from './keep-backup';
import { heldKeys } from './open-pages';

const storedBackups = (): Backup[] =>
	readBackups( window.localStorage, select( store ).getBackupKey() );

/** The newest backup of a page that is closed. Those whose text has been published since are removed. */
async function nextBackup(): Promise< Backup | null > {
	const known = storedBackups().map( ( { key } ) => key );
	const held = known.length ? await heldKeys() : [];
	const abandoned = known.filter( ( key ) => ! held.includes( key ) );
	if ( abandoned.length && ! select( store ).getPublished() ) {
		await dispatch( store ).load();
	}
	// Read anew, since another tab may have dealt with some meanwhile.
	for ( const backup of storedBackups() ) {
		if ( abandoned.includes( backup.key ) ) {
			if ( backup.css !== select( store ).getPublished()?.css ) {
				return backup;
			}
			window.localStorage.removeItem( backup.key );
		}
	}
	return null;
}

async function offerNextBackup(): Promise< void > {
	// With storage or the server out of reach, the backups wait.
	const next = await nextBackup().catch( () => null );
	if ( next?.key !== select( store ).getBackup()?.key ) {
		dispatch( store ).offerBackup( next );
	}
}

/**
 * Keeps the offer current when another tab restores or discards that backup.
 *
 * @return Stops doing so.
 */
export function offerBackups(): () => void {
	const onStorage = ( { key }: StorageEvent ): void => {
		if ( key === select( store ).getBackup()?.key ) {
			offerNextBackup();
		}
	};
	offerNextBackup();
	window.addEventListener( 'storage', onStorage );
	return () => window.removeEventListener( 'storage', onStorage );
}

export const dependsMessage = ( names: string[] ): string =>
	names.length
		? sprintf(
				/* translators: %s: one or more class names. */
				__(
					'Styles were moved from blocks to “%s”. Without this CSS draft those blocks lose them.',
					'kntnt-global-styles'
				),
				names.join( ', ' )
			)
		: '';

export const backupMessage = ( { time, moved = [] }: Backup ): string =>
	[
		sprintf(
			/* translators: %s: a date and time. */
			__(
				'This browser has kept CSS changes from %s that were never published.',
				'kntnt-global-styles'
			),
			formatTime( time )
		),
		dependsMessage( moved ),
	]
		.join( ' ' )
		.trim();

export function backupActions(
	backup: Backup,
	onRestore: () => void,
	onDiscard?: () => void
): NoticeAction[] {
	return [
		{
			label: __( 'Restore CSS draft', 'kntnt-global-styles' ),
			onClick() {
				// Removed first, to make room for this page's own copy.
				window.localStorage.removeItem( backup.key );
				dispatch( store ).restoreBackup( backup );
				keepBackup();
				onRestore();
			},
		},
		{
			label: __( 'Discard', 'kntnt-global-styles' ),
			onClick() {
				window.localStorage.removeItem( backup.key );
				dispatch( store ).offerBackup( null );
				offerNextBackup();
				onDiscard?.();
			},
		},
	];
}
