import { useSelect } from '@wordpress/data';
import { useEffect, useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import { EditorNotice } from '../ui/editor-notice';
import { withdraw, type NoticeAction } from '../wordpress/notices';
import { currentScreen } from '../wordpress/screen';
import { dependentsMessage, isSavedWithoutDraft } from './dependents';
import { publish } from './publish';
import { canSavePost } from './save-with-post';
import { HeldNotice } from './held-notice';

function usePublishAction(): NoticeAction[] {
	return useMemo(
		() => [
			{
				label: __( 'Publish the draft', 'kntnt-global-styles' ),
				onClick: () => publish(),
			},
		],
		[]
	);
}

/** Warns when saved blocks are without the styles that were moved from them. */
function DependentsNotice(): JSX.Element | null {
	const actions = usePublishAction();
	const message = useSelect(
		( select ) =>
			select( store ).getMoved().length > 0 &&
			currentScreen() !== 'customizer' &&
			isSavedWithoutDraft( select ) &&
			dependentsMessage( select ),
		[]
	);
	return message ? (
		<EditorNotice
			status="warning"
			topic="dependents"
			message={ `${ __( 'The content is saved, but the CSS is not published.', 'kntnt-global-styles' ) } ${ message }` }
			actions={ actions }
		/>
	) : null;
}

/** Offers to publish the draft where the screen's own button may not. */
function DraftNotice(): JSX.Element | null {
	const actions = usePublishAction();
	const screen = currentScreen();
	const hasSaveButton = useSelect(
		( select ) =>
			screen === 'site' || ( screen === 'post' && canSavePost( select ) ),
		[ screen ]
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

/** What the editor says about a draft. While the workspace is open, that says most of it. */
export function DraftNotices(): JSX.Element {
	const { hasDraft, isOpen, isHeld, error } = useSelect( ( select ) => {
		const own = select( store );
		return {
			hasDraft: own.hasDraft(),
			isOpen: own.isOpen(),
			isHeld: !! own.getSaving().heldAt,
			error: own.getSaving().error,
		};
	}, [] );
	useEffect( () => {
		if ( hasDraft ) {
			withdraw( 'published' );
		}
	}, [ hasDraft ] );

	return (
		<>
			{ hasDraft && <DependentsNotice /> }
			{ hasDraft &&
				! isOpen &&
				( isHeld ? <HeldNotice /> : <DraftNotice /> ) }
			{ ! isOpen && error && (
				<EditorNotice status="error" topic="save" message={ error } />
			) }
		</>
	);
}
