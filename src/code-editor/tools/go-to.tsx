import { ComboboxControl } from '@wordpress/components';
import { useRefEffect } from '@wordpress/compose';
import { useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { CssEditor } from '../use-css-editor';
import { landmarksOf, type Landmark } from './landmarks';
import { reveal } from '../reveal';

/** A framework has thousands, and typing narrows them down. */
const SHOWN = 200;

/** Those that start with the query come first, as core's combobox has them, and then the shortest. */
function matching( landmarks: Landmark[], query: string ): Landmark[] {
	const placeOf = ( { label }: Landmark ): number =>
		label.toLowerCase().startsWith( query ) ? 0 : 1;
	return landmarks
		.filter( ( { label } ) => label.toLowerCase().includes( query ) )
		.sort(
			( a, b ) =>
				placeOf( a ) - placeOf( b ) || a.label.length - b.label.length
		);
}

/** Lists the sections, classes and variables, and jumps to the chosen one. */
export function GoTo( {
	editor: { view, getSheet },
	onClose,
}: {
	editor: CssEditor;
	onClose: () => void;
} ): JSX.Element {
	const [ landmarks ] = useState( () => landmarksOf( getSheet() ) );
	const [ typed, setTyped ] = useState( '' );
	const options = useMemo( () => {
		const query = typed.trim().toLowerCase();
		return ( query ? matching( landmarks, query ) : landmarks )
			.slice( 0, SHOWN )
			.map( ( { label, position } ) => ( {
				label,
				value: String( position ),
			} ) );
	}, [ landmarks, typed ] );
	const focusField = useRefEffect( ( element: HTMLElement ) => {
		const field = element.querySelector( 'input' );
		// Core's combobox names its list only in the way of ARIA 1.0.
		field?.setAttribute(
			'aria-controls',
			field.id.replace( 'input', 'suggestions' )
		);
		field?.focus();
	}, [] );

	function onKeyDown( event: React.KeyboardEvent ): void {
		if ( event.key === 'Escape' ) {
			event.preventDefault();
			view.focus();
		}
		// Core's combobox selects a render later than it lists, and with no match keeps its last selection.
		const hasSelection = event.currentTarget.querySelector(
			'[role="option"][aria-selected="true"]'
		);
		if ( event.key === 'Enter' && ! hasSelection ) {
			event.preventDefault();
			if ( options[ 0 ] ) {
				reveal( view, Number( options[ 0 ].value ) );
			}
		}
	}

	return (
		<div
			ref={ focusField }
			className="kntnt-global-styles-go-to"
			onBlur={ onClose }
			onKeyDownCapture={ onKeyDown }
		>
			<ComboboxControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				hideLabelFromVision
				allowReset={ false }
				label={ __( 'Go to', 'kntnt-global-styles' ) }
				placeholder={ __(
					'A class, variable or section',
					'kntnt-global-styles'
				) }
				options={ options }
				value={ null }
				onFilterValueChange={ setTyped }
				onChange={ ( position ) => reveal( view, Number( position ) ) }
			/>
		</div>
	);
}
