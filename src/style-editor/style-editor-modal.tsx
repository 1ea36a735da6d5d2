import {
	Button,
	Modal,
	Notice,
	__experimentalConfirmDialog as ConfirmDialog,
} from '@wordpress/components';
import { useRefEffect } from '@wordpress/compose';
import { useDispatch, useSelect } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { close as closeIcon } from '@wordpress/icons';
import { useLeaveWarning } from '../draft/use-leave-warning';
import { store } from '../store';
import { cssEditor } from './code/setup';
import { useCssEditor } from './use-css-editor';
import './style-editor.css';

export default function StyleEditorModal(): JSX.Element {
	const { text, error, isSaving } = useSelect(
		( select ) => ( {
			text: select( store ).getText() ?? '',
			error: select( store ).getError(),
			isSaving: select( store ).isSaving(),
		} ),
		[]
	);
	const { close, publish, setDraft } = useDispatch( store );
	const editor = useCssEditor( text, () =>
		cssEditor( __( 'Stylesheet', 'kntnt-global-styles' ) )
	);
	const [ isConfirming, setIsConfirming ] = useState( false );
	useLeaveWarning( editor.isChanged );

	const host = useRefEffect(
		( element: HTMLElement ) => {
			element.append( editor.view.dom );
			editor.view.focus();
		},
		[ editor.view ]
	);

	const requestClose = (): void =>
		editor.isChanged ? setIsConfirming( true ) : void close();

	function onKeyDown( event: React.KeyboardEvent ): void {
		if (
			event.key === 'Escape' &&
			! event.defaultPrevented &&
			! event.nativeEvent.isComposing
		) {
			event.preventDefault();
			requestClose();
		}
		// The editor behind listens on the document, and would undo a block edit or save the post.
		event.stopPropagation();
	}

	return (
		<Modal
			title={ __( 'Edit Global Styles', 'kntnt-global-styles' ) }
			className="kntnt-global-styles-modal"
			focusOnMount={ false }
			// Modal's own ways to close animate it away before we could ask.
			isDismissible={ false }
			shouldCloseOnEsc={ false }
			shouldCloseOnClickOutside={ false }
			onRequestClose={ requestClose }
			onKeyDown={ onKeyDown }
			headerActions={
				<Button
					size="compact"
					icon={ closeIcon }
					label={ __( 'Close', 'kntnt-global-styles' ) }
					onClick={ requestClose }
				/>
			}
		>
			{ error && (
				<Notice status="error" isDismissible={ false }>
					{ error }
				</Notice>
			) }
			<div ref={ host } dir="ltr" className="kntnt-global-styles-code" />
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
					onClick={ () => {
						setDraft( editor.getText() );
						close();
					} }
				>
					{ __( 'Update Preview', 'kntnt-global-styles' ) }
				</Button>
				<Button
					__next40pxDefaultSize
					variant="primary"
					isBusy={ isSaving }
					disabled={ isSaving }
					accessibleWhenDisabled
					onClick={ async () => {
						const sent = editor.getText();
						setDraft( sent );
						if (
							( await publish() ) &&
							editor.getText() === sent
						) {
							close();
						}
					} }
				>
					{ __( 'Publish CSS', 'kntnt-global-styles' ) }
				</Button>
			</div>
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
