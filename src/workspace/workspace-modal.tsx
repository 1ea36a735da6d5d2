import {
	Button,
	Modal,
	__experimentalConfirmDialog as ConfirmDialog,
} from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __, isRTL } from '@wordpress/i18n';
import { close as closeIcon, drawerLeft, drawerRight } from '@wordpress/icons';
import { isKeyboardEvent } from '@wordpress/keycodes';
import { store as preferences } from '@wordpress/preferences';
import { store } from '../store';
import { HELP_ID } from '../code-editor/code-tab';
import { writingEditor } from '../code-editor/setup';
import { lazyPart } from '../ui/lazy-part';
import { ModalNotices } from './modal-notices';
import { ModalTabs } from './modal-tabs';
import { useCssEditor } from '../code-editor/use-css-editor';
import { useTypedText } from '../code-editor/use-typed-text';
import '../ui/ui.css';
import './workspace.css';

const ConflictView = lazyPart(
	() =>
		import(
			/* webpackChunkName: "lazy-history" */ '../history/conflict-view'
		)
);

export default function StyleEditorModal(): JSX.Element {
	const { text, conflict, isSaving } = useSelect(
		( select ) => ( {
			text: select( store ).getText() ?? '',
			conflict: select( store ).getConflict(),
			isSaving: select( store ).isSaving(),
		} ),
		[]
	);
	const { close, publish, resolveConflict, setDraft } = useDispatch( store );
	const editor = useCssEditor( text, () =>
		writingEditor( __( 'Stylesheet', 'kntnt-global-styles' ), HELP_ID )
	);
	const [ isConfirming, setIsConfirming ] = useState( false );
	const isDocked = useSelect(
		( select ) => !! select( preferences ).get( store.name, 'isDocked' ),
		[]
	);
	const { toggle } = useDispatch( preferences );
	useTypedText( editor );

	const requestClose = (): void =>
		editor.isChanged() ? setIsConfirming( true ) : void close();

	function updatePreview(): void {
		setDraft( editor.getText() );
		close();
	}

	function publishText(): Promise< boolean > {
		setDraft( editor.getText() );
		return publish();
	}

	async function publishAndClose(): Promise< void > {
		if ( ( await publishText() ) && ! editor.isChanged() ) {
			close();
		}
	}

	function resolve( css: string ): void {
		editor.setText( css );
		resolveConflict( css );
	}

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
			if ( ! conflict ) {
				publishText();
			}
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
					onResolve={ resolve }
				/>
			) : (
				<>
					<ModalTabs editor={ editor } />
					<div className="kntnt-global-styles-modal__footer">
						<Button
							__next40pxDefaultSize
							variant="tertiary"
							onClick={ requestClose }
						>
							{ __( 'Cancel', 'kntnt-global-styles' ) }
						</Button>
						<Button
							__next40pxDefaultSize
							variant="secondary"
							onClick={ updatePreview }
						>
							{ __( 'Update Preview', 'kntnt-global-styles' ) }
						</Button>
						<Button
							__next40pxDefaultSize
							variant="primary"
							isBusy={ isSaving }
							disabled={ isSaving }
							accessibleWhenDisabled
							onClick={ publishAndClose }
						>
							{ __( 'Publish CSS', 'kntnt-global-styles' ) }
						</Button>
					</div>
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
					onConfirm={ () => close() }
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
