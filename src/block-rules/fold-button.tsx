import { Button } from '@wordpress/components';
import { chevronDown, chevronUp } from '@wordpress/icons';

interface Props {
	isOpen: boolean;
	onChange: ( isOpen: boolean ) => void;
	children: string;
}

/** Unfolds and folds the section below it. */
export function FoldButton( {
	isOpen,
	onChange,
	children,
}: Props ): JSX.Element {
	return (
		<Button
			size="compact"
			icon={ isOpen ? chevronUp : chevronDown }
			aria-expanded={ isOpen }
			onClick={ () => onChange( ! isOpen ) }
		>
			{ children }
		</Button>
	);
}
