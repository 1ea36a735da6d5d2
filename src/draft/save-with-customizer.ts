import { select, subscribe } from '@wordpress/data';
import { store } from '../store';
import { customizer, type SaveRequest } from '../wordpress/customizer';
import { currentDraft, publishDraft, type Asked } from './publish';

/**
 * Keeps the Customizer's button on Publish while there is a draft, and publishes the draft with it.
 * Changes that are saved for later or scheduled do not publish it.
 */
export function saveWithCustomizer(): void {
	const api = customizer();
	const saved = api.state( 'saved' );
	// Whether the Customizer would say "Published" if it were not for us.
	let isHeldBack = false;
	let isEditedSinceSave = false;
	let asked: Asked = null;
	let previewed = select( store ).getPublished();

	function syncButton(): void {
		const hasDraft = select( store ).hasDraft();
		if ( hasDraft && saved.get() ) {
			isHeldBack = ! isEditedSinceSave;
			saved.set( false );
		} else if ( ! hasDraft && isHeldBack ) {
			isHeldBack = false;
			saved.set( true );
		}
	}

	function syncPreview(): void {
		const published = select( store ).getPublished();
		if ( previewed && previewed.version !== published?.version ) {
			api.previewer.refresh();
		}
		previewed = published;
	}

	const onChange = (): void => {
		isHeldBack = false;
		isEditedSinceSave = true;
	};
	const beforeSave = ( request: SaveRequest ): void => {
		// An autosave has no status.
		if ( request.customize_changeset_status ) {
			isEditedSinceSave = false;
			asked = currentDraft();
		}
	};
	const afterSave = ( response: { changeset_status: string } ): void => {
		if ( response.changeset_status === 'publish' ) {
			publishDraft( asked );
		}
	};

	saved.bind( syncButton );
	api.bind( 'change', onChange );
	api.bind( 'save-request-params', beforeSave );
	api.bind( 'saved', afterSave );
	subscribe( syncButton, store );
	subscribe( syncPreview, store );
	syncButton();
}
