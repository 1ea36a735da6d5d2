import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect, useMemo } from '@wordpress/element';
import { store } from '../store';
import type { Backup } from '../store/types';
import { EditorNotice } from '../ui/editor-notice';
import { backupActions, backupMessage, offerBackups } from './offer-backup';

function BackupNotice( { backup }: { backup: Backup } ): JSX.Element {
	const { open } = useDispatch( store );
	const actions = useMemo(
		() => backupActions( backup, () => open() ),
		[ backup, open ]
	);
	return (
		<EditorNotice
			status="warning"
			topic="backup"
			message={ backupMessage( backup ) }
			actions={ actions }
		/>
	);
}

/** Offers the drafts that closed pages have left behind. */
export default function BackupOffer(): JSX.Element | null {
	const { hasDraft, isOpen, backup } = useSelect( ( select ) => {
		const own = select( store );
		return {
			hasDraft: own.hasDraft(),
			isOpen: own.isOpen(),
			backup: own.getBackup(),
		};
	}, [] );

	// Each time that the workspace opens or closes, since a tab may have been closed by then.
	useEffect( offerBackups, [ isOpen ] );

	// Beside another draft, only the workspace offers it.
	return backup && ! isOpen && ! hasDraft ? (
		<BackupNotice backup={ backup } />
	) : null;
}
