import { Button, Flex, Modal } from '@wordpress/components';
import { __ } from '@wordpress/i18n';

interface Props {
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
	cancelLabel = __( 'Cancel', 'kntnt-global-styles' ),
	onConfirm,
	onCancel,
	children,
}: Props ): JSX.Element {
	return (
		<Modal
			title={ confirmLabel }
			size="small"
			isDismissible={ false }
			focusOnMount="firstContentElement"
			onRequestClose={ onCancel }
		>
			<p>{ children }</p>
			<Flex justify="flex-end">
				<Button
					__next40pxDefaultSize
					variant="tertiary"
					onClick={ onCancel }
				>
					{ cancelLabel }
				</Button>
				<Button
					__next40pxDefaultSize
					variant="primary"
					onClick={ onConfirm }
				>
					{ confirmLabel }
				</Button>
			</Flex>
		</Modal>
	);
}
