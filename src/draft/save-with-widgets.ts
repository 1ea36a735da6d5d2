import { select, subscribe } from '@wordpress/data';
import { store } from '../store';
import { editedRecords } from '../wordpress/private-apis';
import { selectCore } from '../wordpress/stores';
import { currentDraft, publishDraft, type Asked } from './publish';
import { onSaveShortcut } from './save-shortcut';

/** The last errors of the widgets and their areas. A new widget has no id. */
function saveErrors(): unknown[] {
	const core = selectCore( 'core' );
	const editor = selectCore( 'core/edit-widgets' );
	const widgets = [ ...Object.keys( editor?.getWidgets() ?? {} ), undefined ];
	const areas = editor?.getWidgetAreas() ?? [];
	return [
		...widgets.map( ( id ) =>
			core?.getLastEntitySaveError( 'root', 'widget', id )
		),
		...areas.map( ( { id } ) =>
			core?.getLastEntitySaveError( 'root', 'sidebar', id )
		),
	].filter( Boolean );
}

/**
 * Publishes the draft when the widget editor has saved. It has no hook for that, and makes
 * several requests, so it has succeeded when none has failed and nothing is left to save.
 */
export function saveWithWidgets(): void {
	let wasSaving = false;
	let save: { draft: Asked; oldErrors: unknown[] } | null = null;

	function watch(): void {
		if ( ! save && ! select( store ).hasDraft() ) {
			return;
		}
		const isSaving =
			!! selectCore( 'core/edit-widgets' )?.isSavingWidgetAreas();
		const hasStarted = isSaving && ! wasSaving;
		wasSaving = isSaving;
		if ( hasStarted && ! select( store ).isModal() ) {
			save = { draft: currentDraft(), oldErrors: saveErrors() };
		}
		if ( ! save || isSaving ) {
			return;
		}
		const { draft, oldErrors } = save;
		if ( saveErrors().some( ( error ) => ! oldErrors.includes( error ) ) ) {
			save = null;
		} else if ( ! editedRecords().length ) {
			save = null;
			publishDraft( draft );
		}
	}

	function onShortcut(): void {
		if (
			! selectCore( 'core/edit-widgets' )?.getEditedWidgetAreas().length
		) {
			publishDraft( currentDraft() );
		}
	}

	subscribe( watch );
	onSaveShortcut( onShortcut );
}
