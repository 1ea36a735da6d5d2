import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { notify, withdraw } from '../notices';
import { store } from '../store';
import { selectCore } from '../wordpress/stores';
import { markDocument, saveWithWidgets } from './save-with-document';
import { useLeaveWarning } from './use-leave-warning';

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
	useLeaveWarning( true );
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
	const hasDraft = useSelect( ( select ) => select( store ).hasDraft(), [] );
	return hasDraft ? <PendingDraft /> : null;
}
