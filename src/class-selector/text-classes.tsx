import { RichTextToolbarButton } from '@wordpress/block-editor';
import { Popover } from '@wordpress/components';
import domReady from '@wordpress/dom-ready';
import { useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { tag } from '@wordpress/icons';
import { registerFormatType } from '@wordpress/rich-text';
import { ErrorBoundary } from '../ui/error-boundary';
import { changeClasses, splitClasses } from '../wordpress/class-list';
import {
	type FormatProps,
	keepClassesFromUnderline,
} from '../wordpress/underline';
import { ClassPicker } from './class-picker';
import { classOf, setSpanClasses, spanAt } from './text-spans';

interface Props extends FormatProps {
	onFocus: () => void;
	contentRef: React.RefObject< HTMLElement >;
}

function TextClasses( {
	value,
	onChange,
	onFocus,
	contentRef,
}: Props ): JSX.Element {
	const [ isOpen, setIsOpen ] = useState( false );
	const className = classOf( spanAt( value ) );
	const classes = useMemo( () => splitClasses( className ), [ className ] );
	const title = __( 'Text classes', 'kntnt-global-styles' );
	return (
		<>
			<RichTextToolbarButton
				icon={ tag }
				title={ title }
				isActive={ !! className }
				isDisabled={ ! className && value.start === value.end }
				onClick={ () => setIsOpen( true ) }
			/>
			{ isOpen && (
				<Popover
					role="dialog"
					aria-label={ title }
					className="kntnt-global-styles-text-classes"
					anchor={ contentRef.current }
					placement="bottom-start"
					offset={ 8 }
					shift
					onFocusOutside={ () => setIsOpen( false ) }
					onClose={ () => {
						setIsOpen( false );
						onFocus();
					} }
				>
					<ErrorBoundary>
						<ClassPicker
							classes={ classes }
							change={ ( add, remove ) =>
								onChange(
									setSpanClasses(
										value,
										changeClasses( className, add, remove )
									)
								)
							}
						/>
					</ErrorBoundary>
				</Popover>
			) }
		</>
	);
}

/** The format is there for its toolbar button. Its class is never written. */
export function registerTextClasses(): void {
	registerFormatType( 'kntnt-global-styles/classes', {
		title: __( 'Text classes', 'kntnt-global-styles' ),
		tagName: 'span',
		className: 'kntnt-global-styles-text',
		edit: TextClasses,
	} );
	// By then core has registered its formats, and has read no content yet.
	domReady( keepClassesFromUnderline );
}
