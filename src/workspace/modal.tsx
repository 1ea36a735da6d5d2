import type { EditorView } from '@codemirror/view';
import { Modal } from '@wordpress/components';
import { useRefEffect } from '@wordpress/compose';
import { useDispatch, useSelect } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import { ConfirmDialog } from '../ui/confirm-dialog';
import { isComposing } from '../wordpress/keys';
import { ModalFooter } from './footer';
import { FrameButtons } from './frame-buttons';
import { handleKey } from './keys';
import type { Docking } from './use-dock';
import type { TabChoice } from './tabs';

interface Props {
	docking: Docking;
	view: EditorView;
	choice: TabChoice;
	children: React.ReactNode;
}

/** The workspace as a dialog, whose changes can be cancelled. */
export function WorkspaceModal( {
	docking,
	view,
	choice,
	children,
}: Props ): JSX.Element {
	const { hasConflict, hasChanges } = useSelect(
		( select ) => ( {
			hasConflict: !! select( store ).getConflict(),
			hasChanges: select( store ).hasModalChanges(),
		} ),
		[]
	);
	const { cancel, close } = useDispatch( store );
	const [ isConfirming, setIsConfirming ] = useState( false );

	// The Stylesheet tab takes the focus itself. Coming from the dock on another tab, nothing would.
	const takeFocus = useRefEffect( ( overlay: HTMLElement ) => {
		const timer = setTimeout( () => {
			if ( ! overlay.matches( ':focus-within' ) ) {
				overlay
					.querySelector< HTMLElement >( '[role="dialog"]' )
					?.focus();
			}
		} );
		return () => clearTimeout( timer );
	}, [] );

	const requestClose = (): void =>
		hasChanges ? setIsConfirming( true ) : void close();

	function onKeyDown( event: React.KeyboardEvent< HTMLElement > ): void {
		if (
			event.key === 'Escape' &&
			! event.defaultPrevented &&
			! isComposing( event )
		) {
			event.preventDefault();
			requestClose();
		}
		handleKey( event, view );
		// No shortcut may reach the editor behind.
		event.stopPropagation();
	}

	return (
		<Modal
			ref={ takeFocus }
			title={ __( 'Edit Global Styles', 'kntnt-global-styles' ) }
			className="kntnt-global-styles-workspace kntnt-global-styles-modal"
			focusOnMount={ false }
			// Modal's own ways to close animate it away before we could ask.
			isDismissible={ false }
			shouldCloseOnEsc={ false }
			shouldCloseOnClickOutside={ false }
			onRequestClose={ requestClose }
			onKeyDown={ onKeyDown }
			headerActions={
				<FrameButtons docking={ docking } onClose={ requestClose } />
			}
		>
			{ children }
			{ ! hasConflict && (
				<ModalFooter choice={ choice } onCancel={ requestClose } />
			) }
			{ isConfirming && (
				<ConfirmDialog
					confirmLabel={ __(
						'Discard changes',
						'kntnt-global-styles'
					) }
					cancelLabel={ __( 'Keep editing', 'kntnt-global-styles' ) }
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
