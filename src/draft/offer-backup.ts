import { dispatch, select } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import type { Backup } from '../store/types';
import { formatTime } from '../ui/format-time';
import type { NoticeAction } from '../wordpress/notices';
import { sprintf } from '../wordpress/sprintf';
import { keptIn, readBackups } from './backups';
import { keepBackup } from './keep-backup';
import { heldKeys } from './open-pages';
import { ask } from '../ui/ask';
import { publishing, restoring } from '.';
import { askToReplace } from './ask-to-replace';
import { dependsMessage } from './dependents';

const storedBackups = (): Backup[] =>
	readBackups( window.localStorage, select( store ).getBackupKey() );

/** The newest backup of a page that is closed. Those whose text has been published since are removed. */
async function nextBackup(): Promise< Backup | null > {
	const known = storedBackups().map( ( { key } ) => key );
	const held = known.length ? await heldKeys() : [];
	const abandoned = known.filter( ( key ) => ! held.includes( key ) );
	if ( abandoned.length && ! select( store ).getPublished() ) {
		await publishing.load();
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

function forget( { key }: Backup ): void {
	window.localStorage.removeItem( key );
	dispatch( store ).offerBackup( null );
	offerNextBackup();
}

async function restore( backup: Backup ): Promise< boolean > {
	const isRestored = await restoring.draft( keptIn( backup ), askToReplace );
	if ( isRestored ) {
		forget( backup );
		keepBackup();
	}
	return isRestored;
}

async function discard( backup: Backup ): Promise< boolean > {
	const loss = dependsMessage( backup.moved ?? [] );
	const isWanted =
		! loss ||
		( await ask( {
			text: loss,
			confirmLabel: __( 'Discard draft', 'kntnt-global-styles' ),
			cancelLabel: __( 'Keep it', 'kntnt-global-styles' ),
		} ) );
	if ( isWanted ) {
		forget( backup );
	}
	return isWanted;
}

export function backupActions(
	backup: Backup,
	onRestore: () => void,
	onDiscard?: () => void
): NoticeAction[] {
	return [
		{
			label: __( 'Restore CSS draft', 'kntnt-global-styles' ),
			onClick: async () => ( await restore( backup ) ) && onRestore(),
		},
		{
			label: __( 'Discard', 'kntnt-global-styles' ),
			onClick: async () => ( await discard( backup ) ) && onDiscard?.(),
		},
	];
}
