import { Modal } from '@wordpress/components';
import { useRefEffect } from '@wordpress/compose';
import { useDispatch, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import type { CssEditor } from '../code-editor/use-css-editor';
import { workingText } from '../draft';
import { ask } from '../ui/ask';
import { isComposing } from '../wordpress/keys';
import { ModalFooter } from './footer';
import { FrameButtons } from './frame-buttons';
import { handleKey } from './keys';
import type { Docking } from './use-dock';
import type { TabChoice } from './tabs';

interface Props {
	docking: Docking;
	editor: CssEditor;
	choice: TabChoice;
	children: React.ReactNode;
}

/** The workspace as a dialog, whose changes can be cancelled. */
export function WorkspaceModal( {
	docking,
	editor,
	choice,
	children,
}: Props ): JSX.Element {
	const hasChanges = useSelect(
		( select ) => select( store ).hasModalChanges(),
		[]
	);
	const { close } = useDispatch( store );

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

	async function requestClose(): Promise< void > {
		if ( hasChanges ) {
			const isSure = await ask( {
				text: __(
					'Discard your changes to the stylesheet?',
					'kntnt-global-styles'
				),
				confirmLabel: __( 'Discard changes', 'kntnt-global-styles' ),
			} );
			if ( ! isSure ) {
				return;
			}
			workingText.cancel();
		}
		close();
	}

	function onKeyDown( event: React.KeyboardEvent< HTMLElement > ): void {
		if (
			event.key === 'Escape' &&
			! event.defaultPrevented &&
			! isComposing( event )
		) {
			event.preventDefault();
			requestClose();
		}
		handleKey( event, editor );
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
			<ModalFooter
				editor={ editor }
				choice={ choice }
				onCancel={ requestClose }
			/>
		</Modal>
	);
}
