import { RichTextToolbarButton } from '@wordpress/block-editor';
import domReady from '@wordpress/dom-ready';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { tag } from '@wordpress/icons';
import { registerFormatType } from '@wordpress/rich-text';
import { ErrorBoundary } from '../ui/error-boundary';
import { Loaded } from '../ui/loaded';
import { keepClassesFromUnderline } from '../wordpress/underline';
import type { TextProps } from './text-popover';
import { spanAt } from './text-spans';
import type { FieldChoices } from '../ui/use-block-classes';

const popover = () =>
	import( /* webpackChunkName: "lazy-choices" */ './text-popover' );

function TextClasses( props: TextProps ): JSX.Element {
	const { value } = props;
	const [ isOpen, setIsOpen ] = useState( false );
	const close = (): void => setIsOpen( false );
	const isInSpan = !! spanAt( value );
	return (
		<>
			<RichTextToolbarButton
				icon={ tag }
				title={ __( 'Text classes', 'kntnt-global-styles' ) }
				isActive={ isInSpan }
				isDisabled={ ! isInSpan && value.start === value.end }
				onClick={ () => setIsOpen( true ) }
			/>
			{ isOpen && (
				<ErrorBoundary onError={ close }>
					<Loaded chunk={ popover } { ...props } onClose={ close } />
				</ErrorBoundary>
			) }
		</>
	);
}

/** The format is there for its toolbar button. Its class is never written. */
export function registerTextClasses( Choices: FieldChoices ): void {
	registerFormatType( 'kntnt-global-styles/classes', {
		title: __( 'Text classes', 'kntnt-global-styles' ),
		tagName: 'span',
		className: 'kntnt-global-styles-text',
		edit: ( props: TextProps ) => (
			<TextClasses { ...props } Choices={ Choices } />
		),
	} );
	// By then core has registered its formats, and has read no content yet.
	domReady( keepClassesFromUnderline );
}
