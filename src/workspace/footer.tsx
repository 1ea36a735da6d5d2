import { Button } from '@wordpress/components';
import { useDispatch, useRegistry, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store } from '../store';

function statusOf( isSaving: boolean, hasDraft: boolean ): string {
	if ( isSaving ) {
		return __( 'Saving…', 'kntnt-global-styles' );
	}
	return hasDraft
		? __( 'Unsaved changes', 'kntnt-global-styles' )
		: __( 'Published', 'kntnt-global-styles' );
}

/** The modal's buttons, and whether visitors have the text that it shows. */
export function ModalFooter( {
	onCancel,
}: {
	onCancel: () => void;
} ): JSX.Element {
	const { isSaving, hasDraft } = useSelect(
		( select ) => ( {
			isSaving: select( store ).isSaving(),
			hasDraft: select( store ).hasDraft(),
		} ),
		[]
	);
	const { close, publish } = useDispatch( store );
	const registry = useRegistry();

	async function publishAndClose(): Promise< void > {
		if ( ( await publish() ) && ! registry.select( store ).hasDraft() ) {
			close();
		}
	}

	return (
		<div className="kntnt-global-styles-modal__footer">
			<span role="status" className="kntnt-global-styles-modal__status">
				{ statusOf( isSaving, hasDraft ) }
			</span>
			<Button
				__next40pxDefaultSize
				variant="tertiary"
				onClick={ onCancel }
			>
				{ __( 'Cancel', 'kntnt-global-styles' ) }
			</Button>
			<Button
				__next40pxDefaultSize
				variant="secondary"
				onClick={ () => close() }
			>
				{ __( 'Update Preview', 'kntnt-global-styles' ) }
			</Button>
			<Button
				__next40pxDefaultSize
				variant="primary"
				isBusy={ isSaving }
				onClick={ publishAndClose }
			>
				{ __( 'Publish CSS', 'kntnt-global-styles' ) }
			</Button>
		</div>
	);
}
