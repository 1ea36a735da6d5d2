import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { notify, withdraw } from '../wordpress/notices';
import { store } from '../store';
import { selectCore } from '../wordpress/stores';
import {
	backupActions,
	backupMessage,
	keepBackup,
	offerNextBackup,
} from './keep-backup';
import { markDocument, saveWithWidgets } from './save-with-document';

function warnBeforeLeaving(): () => void {
	const warn = ( event: BeforeUnloadEvent ): void => event.preventDefault();
	window.addEventListener( 'beforeunload', warn );
	return () => window.removeEventListener( 'beforeunload', warn );
}

function PendingDraft(): null {
	const { publish } = useDispatch( store );
	const hasSaveButton = useSelect( ( select ) => {
		const editor = selectCore( 'core/editor', select );
		return (
			!! editor?.getCurrentPostId() &&
			( editor.isSavingPost() || editor.isEditedPostSaveable() )
		);
	}, [] );

	useEffect( markDocument, [] );
	useEffect( saveWithWidgets, [] );
	useEffect( warnBeforeLeaving, [] );
	useEffect( () => {
		if ( ! hasSaveButton ) {
			notify(
				'info',
				'draft',
				__(
					'Your CSS changes are a draft that visitors do not see yet.',
					'kntnt-global-styles'
				),
				[
					{
						label: __( 'Publish the draft', 'kntnt-global-styles' ),
						onClick: publish,
					},
				]
			);
		}
		return () => withdraw( 'draft' );
	}, [ hasSaveButton, publish ] );
	return null;
}

/** Sees to it that a draft is neither forgotten nor lost. */
export function DraftKeeper(): JSX.Element | null {
	const { open } = useDispatch( store );
	const { hasDraft, offer } = useSelect( ( select ) => {
		const own = select( store );
		// Restoring from outside the modal would overwrite a draft with no undo, so then only the modal offers it.
		return {
			hasDraft: own.hasDraft(),
			offer: own.hasDraft() || own.isOpen() ? null : own.getBackup(),
		};
	}, [] );

	useEffect( () => {
		offerNextBackup();
		return keepBackup();
	}, [] );
	useEffect( () => {
		if ( offer ) {
			notify(
				'warning',
				'backup',
				backupMessage( offer ),
				backupActions( offer, () => open() )
			);
		}
		return () => withdraw( 'backup' );
	}, [ offer, open ] );

	return hasDraft ? <PendingDraft /> : null;
}
