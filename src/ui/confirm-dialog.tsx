import { Button, Modal } from '@wordpress/components';
import { DialogButtons } from './dialog-buttons';

interface Props {
	title?: string;
	confirmLabel: string;
	cancelLabel?: string;
	onConfirm: () => void;
	onCancel: () => void;
	/** The question. */
	children: string;
}

/** Asks before something is lost. The focus starts on the safe answer. */
export function ConfirmDialog( {
	confirmLabel,
	title = confirmLabel,
	cancelLabel,
	onConfirm,
	onCancel,
	children,
}: Props ): JSX.Element {
	return (
		<Modal
			title={ title }
			size="small"
			isDismissible={ false }
			focusOnMount="firstContentElement"
			onRequestClose={ onCancel }
		>
			<p>{ children }</p>
			<DialogButtons cancelLabel={ cancelLabel } onCancel={ onCancel }>
				<Button
					__next40pxDefaultSize
					variant="primary"
					onClick={ onConfirm }
				>
					{ confirmLabel }
				</Button>
			</DialogButtons>
		</Modal>
	);
}
