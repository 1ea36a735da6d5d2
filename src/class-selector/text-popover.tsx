import { Popover } from '@wordpress/components';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { FormatProps } from '../wordpress/underline';
import { ClassPicker } from './class-picker';
import { changeSpanClasses, classesAt } from './set-span-classes';
import type { Classes, FieldChoices } from '../ui/use-block-classes';

const PLACES = [ 'text' ];

export interface TextProps extends FormatProps {
	Choices: FieldChoices;
	onFocus: () => void;
	contentRef: React.RefObject< HTMLElement >;
}

/** The class field for the selected text. */
export default function TextPopover( {
	value,
	onChange,
	onFocus,
	contentRef,
	onClose,
	Choices,
}: TextProps & { onClose: () => void } ): JSX.Element {
	const found = useMemo( () => classesAt( value ), [ value ] );
	const own: Classes = {
		...found,
		places: PLACES,
		change: ( add, remove ) =>
			onChange( changeSpanClasses( value, add, remove ) ),
	};
	return (
		<Popover
			role="dialog"
			aria-label={ __( 'Text classes', 'kntnt-global-styles' ) }
			className="kntnt-global-styles-text-classes"
			anchor={ contentRef.current }
			placement="bottom-start"
			offset={ 8 }
			shift
			onFocusOutside={ onClose }
			onClose={ () => {
				onClose();
				onFocus();
			} }
		>
			<ClassPicker { ...own } />
			<Choices { ...own } />
		</Popover>
	);
}
