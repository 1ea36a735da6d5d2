import {
	Button,
	Modal,
	__experimentalConfirmDialog as ConfirmDialog,
} from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { __, isRTL } from '@wordpress/i18n';
import { close as closeIcon, drawerLeft, drawerRight } from '@wordpress/icons';
import { isKeyboardEvent } from '@wordpress/keycodes';
import { store as preferences } from '@wordpress/preferences';
import { showAtOnce } from '../preview/show-at-once';
import { store } from '../store';
import { HELP_ID } from '../code-editor/code-tab';
import { writingEditor } from '../code-editor/setup';
import { lazyPart } from '../ui/lazy-part';
import { ModalFooter } from './footer';
import { ModalNotices } from './notices';
import { ModalTabs } from './tabs';
import { useCssEditor } from '../code-editor/use-css-editor';
import { handleUndoKey } from '../code-editor/undo-keys';
import '../ui/ui.css';
import './workspace.css';

const ConflictView = lazyPart(
	() =>
		import(
			/* webpackChunkName: "lazy-history" */ '../history/conflict-view'
		)
);

export default function WorkspaceModal(): JSX.Element {
	const { conflict, hasChanges } = useSelect(
		( select ) => ( {
			conflict: select( store ).getConflict(),
			hasChanges: select( store ).hasModalChanges(),
		} ),
		[]
	);
	const { cancel, close, publish, resolveConflict } = useDispatch( store );
	const editor = useCssEditor( () =>
		writingEditor( __( 'Stylesheet', 'kntnt-global-styles' ), HELP_ID )
	);
	const [ isConfirming, setIsConfirming ] = useState( false );
	const isDocked = useSelect(
		( select ) => !! select( preferences ).get( store.name, 'isDocked' ),
		[]
	);
	const { toggle } = useDispatch( preferences );

	useEffect( showAtOnce, [] );

	const requestClose = (): void =>
		hasChanges ? setIsConfirming( true ) : void close();

	function onKeyDown( event: React.KeyboardEvent< HTMLElement > ): void {
		if (
			event.key === 'Escape' &&
			! event.defaultPrevented &&
			! event.nativeEvent.isComposing
		) {
			event.preventDefault();
			requestClose();
		} else if ( isKeyboardEvent.primary( event, 's' ) ) {
			event.preventDefault();
			publish();
		} else {
			handleUndoKey( event, editor.view );
		}
		// The editor behind listens on the document, and would undo a block edit or save the post.
		event.stopPropagation();
	}

	return (
		<Modal
			title={ __( 'Edit Global Styles', 'kntnt-global-styles' ) }
			className="kntnt-global-styles-modal"
			overlayClassName={
				isDocked ? 'kntnt-global-styles-docked' : undefined
			}
			focusOnMount={ false }
			// Modal's own ways to close animate it away before we could ask.
			isDismissible={ false }
			shouldCloseOnEsc={ false }
			shouldCloseOnClickOutside={ false }
			onRequestClose={ requestClose }
			onKeyDown={ onKeyDown }
			headerActions={
				<>
					<Button
						size="compact"
						className="kntnt-global-styles-dock"
						icon={ isRTL() ? drawerLeft : drawerRight }
						label={ __(
							'Dock to the side',
							'kntnt-global-styles'
						) }
						isPressed={ isDocked }
						onClick={ () => toggle( store.name, 'isDocked' ) }
					/>
					<Button
						size="compact"
						icon={ closeIcon }
						label={ __( 'Close', 'kntnt-global-styles' ) }
						onClick={ requestClose }
					/>
				</>
			}
		>
			<ModalNotices editor={ editor } />
			{ conflict ? (
				<ConflictView
					theirs={ conflict.css }
					editor={ editor }
					onResolve={ resolveConflict }
				/>
			) : (
				<>
					<ModalTabs editor={ editor } />
					<ModalFooter onCancel={ requestClose } />
				</>
			) }
			{ isConfirming && (
				<ConfirmDialog
					confirmButtonText={ __(
						'Discard changes',
						'kntnt-global-styles'
					) }
					cancelButtonText={ __(
						'Keep editing',
						'kntnt-global-styles'
					) }
					onConfirm={ () => cancel() }
					onCancel={ () => setIsConfirming( false ) }
				>
					{ __(
						'Discard your changes to the stylesheet?',
						'kntnt-global-styles'
					) }
				</ConfirmDialog>
			) }
		</Modal>
	);
}
