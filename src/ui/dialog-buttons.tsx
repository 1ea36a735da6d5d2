import { Button, Flex } from '@wordpress/components';
import { __ } from '@wordpress/i18n';

interface Props {
	cancelLabel?: string;
	onCancel: () => void;
	/** The button that goes ahead. */
	children: JSX.Element;
}

/** The second click of a double one would press a button that the user has not seen. */
function dropSecondClick( event: React.MouseEvent ): void {
	if ( event.detail > 1 ) {
		event.preventDefault();
		event.stopPropagation();
	}
}

/** The last row of a dialog: the way out, and then the way ahead. */
export function DialogButtons( {
	cancelLabel = __( 'Cancel', 'kntnt-global-styles' ),
	onCancel,
	children,
}: Props ): JSX.Element {
	return (
		<Flex justify="flex-end" onClickCapture={ dropSecondClick }>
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
