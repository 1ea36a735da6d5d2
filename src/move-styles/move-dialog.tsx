import { Modal } from '@wordpress/components';
import { dispatch, useSelect } from '@wordpress/data';
import { useCallback, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { startDrafting } from '../draft/start-drafting';
import { workingText } from '../draft';
import { store } from '../store';
import { readSheet } from '../css/sheet';
import { notify } from '../wordpress/notices';
import { sprintf } from '../wordpress/sprintf';
import { applyClass, blocksAlike } from './apply';
import { MoveForm } from './move-form';
import { Offer, type Moved } from './offer';
import type { Moving } from './plan';
import { addingRules } from './with-rules';
import './move-styles.css';

function addToStylesheet( name: string, css: string ): void {
	startDrafting();
	workingText.move( name, addingRules( readSheet( workingText.css ), css ) );
}

export default function MoveDialog(): JSX.Element | null {
	const clientId = useSelect( ( from ) => from( store ).getMoving(), [] );
	const [ moved, setMoved ] = useState< Moved >();
	const close = useCallback(
		() => void dispatch( store ).setMoving( null ),
		[]
	);
	if ( ! clientId ) {
		return null;
	}

	const move = ( name: string, css: string, { places }: Moving ): void => {
		const alike = blocksAlike( clientId, places );
		addToStylesheet( name, css );
		applyClass( [ clientId ], name, places );
		notify(
			'success',
			'moved',
			sprintf(
				/* translators: %s: a class name. */
				__(
					'Styles moved to “%s”. Saving publishes the class.',
					'kntnt-global-styles'
				),
				name
			)
		);
		if ( alike.length ) {
			setMoved( { name, places, alike } );
		} else {
			close();
		}
	};

	return (
		<Modal
			title={ __( 'Move styles to a class', 'kntnt-global-styles' ) }
			size="medium"
			focusOnMount="firstContentElement"
			// The offer is lower than the form, so the second click of a double one may land outside it.
			shouldCloseOnClickOutside={ ! moved }
			onRequestClose={ close }
		>
			{ moved ? (
				<Offer moved={ moved } onClose={ close } />
			) : (
				<MoveForm
					clientId={ clientId }
					onMove={ move }
					onCancel={ close }
				/>
			) }
		</Modal>
	);
}
