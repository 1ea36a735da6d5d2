import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect, useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import type { Backup } from '../store/types';
import { EditorNotice } from '../ui/editor-notice';
import { withdraw } from '../wordpress/notices';
import { currentScreen } from '../wordpress/screen';
import { canSavePost } from './can-save-post';
import { keepBackup } from './keep-backup';
import { backupActions, backupMessage, offerBackups } from './offer-backup';
import './draft.css';

/** Offers to publish the draft where the screen's own button may not. */
function DraftNotice(): JSX.Element | null {
	const { publish } = useDispatch( store );
	const screen = currentScreen();
	const hasSaveButton = useSelect(
		( select ) =>
			screen === 'site' || ( screen === 'post' && canSavePost( select ) ),
		[ screen ]
	);
	const actions = useMemo(
		() => [
			{
				label: __( 'Publish the draft', 'kntnt-global-styles' ),
				onClick: () => publish(),
			},
		],
		[ publish ]
	);
	return hasSaveButton ? null : (
		<EditorNotice
			status="info"
			topic="draft"
			message={ __(
				'Your CSS changes are a draft that visitors do not see yet.',
				'kntnt-global-styles'
			) }
			actions={ actions }
		/>
	);
}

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

/** Sees to it that a draft is neither forgotten nor lost. */
export function DraftKeeper(): JSX.Element | null {
	const { hasDraft, isOpen, backup, error } = useSelect( ( select ) => {
		const own = select( store );
		return {
			hasDraft: own.hasDraft(),
			isOpen: own.isOpen(),
			backup: own.getBackup(),
			error: own.getSaveError(),
		};
	}, [] );

	useEffect( keepBackup, [] );
	// Each time that the workspace opens or closes, since a tab may have been closed by then.
	useEffect( offerBackups, [ isOpen ] );
	useEffect( () => {
		if ( hasDraft ) {
			withdraw( 'published' );
		}
	}, [ hasDraft ] );

	// The workspace has notices of its own.
	if ( isOpen ) {
		return null;
	}
	// Restoring from here would overwrite a draft with no undo, so then only the workspace offers it.
	if ( ! hasDraft ) {
		return backup && <BackupNotice backup={ backup } />;
	}
	return (
		<>
			<DraftNotice />
			{ error && (
				<EditorNotice status="error" topic="save" message={ error } />
			) }
		</>
	);
}
