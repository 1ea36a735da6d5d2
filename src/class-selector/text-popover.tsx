import { Popover } from '@wordpress/components';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { changeClasses } from '../store/change-classes';
import { splitClasses } from '../wordpress/class-list';
import type { FormatProps } from '../wordpress/underline';
import { ClassPicker } from './class-picker';
import { setSpanClasses } from './set-span-classes';
import { classOf, spanAt } from './text-spans';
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
	const className = classOf( spanAt( value ) );
	const classes = useMemo( () => splitClasses( className ), [ className ] );
	const own: Classes = {
		places: PLACES,
		classes,
		change: ( add, remove ) =>
			onChange(
				setSpanClasses( value, changeClasses( className, add, remove ) )
			),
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
