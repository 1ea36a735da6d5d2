import { TextControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { Site } from './site';

interface Props {
	site: Site;
	address: URL;
	onGo: ( page: URL ) => void;
}

/** Shows the page's address, and goes to one that is typed. */
export function AddressField( { site, address, onGo }: Props ): JSX.Element {
	const [ typed, setTyped ] = useState< { text: string; at: URL } >();
	const text = typed?.at === address ? typed.text : site.pathOf( address );

	function onSubmit( event: React.FormEvent< HTMLFormElement > ): void {
		event.preventDefault();
		const page = site.pageAt( text.trim() );
		if ( page ) {
			onGo( page );
			return;
		}
		const field = event.currentTarget.querySelector( 'input' )!;
		field.setCustomValidity(
			__( 'That is not a page of this site.', 'kntnt-global-styles' )
		);
		field.reportValidity();
	}

	return (
		<form
			noValidate
			onSubmit={ onSubmit }
			className="kntnt-global-styles-site__address"
		>
			<TextControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				hideLabelFromVision
				label={ __( 'Address of the page', 'kntnt-global-styles' ) }
				dir="ltr"
				spellCheck={ false }
				value={ text }
				onInput={ ( { currentTarget } ) =>
					currentTarget.setCustomValidity( '' )
				}
				onChange={ ( next ) => setTyped( { text: next, at: address } ) }
			/>
		</form>
	);
}
