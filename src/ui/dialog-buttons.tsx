import { Button, Flex } from '@wordpress/components';
import { __ } from '@wordpress/i18n';

interface Props {
	cancelLabel?: string;
	onCancel: () => void;
	/** The button that goes ahead. */
	children: JSX.Element;
}

/** The last row of a dialog: the way out, and then the way ahead. */
export function DialogButtons( {
	cancelLabel = __( 'Cancel', 'kntnt-global-styles' ),
	onCancel,
	children,
}: Props ): JSX.Element {
	return (
		<Flex justify="flex-end">
			<Button
				__next40pxDefaultSize
				variant="tertiary"
				onClick={ onCancel }
			>
				{ cancelLabel }
			</Button>
			{ children }
		</Flex>
	);
}
