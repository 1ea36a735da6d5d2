/**
 * Publishes the draft when the post editor or the site editor saves.
 *
 * The draft is an entity of its own, except while the post editor has only its post to save.
 * There an edited entity would put the save panel before every Save. So the post has a flag
 * that enables Save and Ctrl+S, and that is taken off before it is sent.
 */
import { select, subscribe } from '@wordpress/data';
import { addAction, addFilter } from '@wordpress/hooks';
import { store } from '../store';
import { editedRecords } from '../wordpress/private-apis';
import { currentScreen, isSiteOverview } from '../wordpress/screen';
import { selectCore, type RecordKey } from '../wordpress/stores';
import {
	ENTITY,
	registerEntity,
	setFlag,
	showInSavePanel,
} from './stylesheet-entity';
import { currentDraft, publishDraft, type Asked } from './publish';
import { onSaveShortcut } from './save-shortcut';

const FLAG = 'kntnt_global_styles_draft';
const NAMESPACE = 'kntnt-global-styles/save-with-post';
const TEMPLATES = [ 'wp_template', 'wp_template_part' ];

interface SaveOptions {
	isAutosave?: boolean;
	isPreview?: boolean;
}

/** Whether the editor's Save can be used, now or when the save under way has ended. */
export function canSavePost( from: unknown = select ): boolean {
	const editor = selectCore( 'core/editor', from );
	return (
		!! editor?.getCurrentPostId() &&
		! editor.isPostSavingLocked() &&
		( editor.isSavingPost() || editor.isEditedPostSaveable() )
	);
}

/** The post, if Save would save it and nothing else. */
function lonePost(): RecordKey | null {
	const type = selectCore( 'core/editor' )?.getCurrentPostType();
	const id = selectCore( 'core/editor' )?.getCurrentPostId();
	const core = selectCore( 'core' );
	if (
		currentScreen() === 'site' ||
		! type ||
		! id ||
		TEMPLATES.includes( type ) ||
		! core?.getRawEntityRecord( 'postType', type, id )
	) {
		return null;
	}
	const hasOtherEdits = editedRecords().some(
		( [ kind, name, key ] ) =>
			kind !== ENTITY[ 0 ] && ! ( name === type && key === id )
	);
	return hasOtherEdits ? null : [ 'postType', type, id ];
}

/** Moving a post to the trash ends with a save too. */
const isUsersSave = ( { isAutosave, isPreview }: SaveOptions ): boolean =>
	! isAutosave &&
	! isPreview &&
	! selectCore( 'core/editor' )?.isDeletingPost();

export function saveWithPost(): void {
	let flagged: RecordKey | null = null;
	// A draft that has been in the save panel stays there, so that unticking it holds.
	let staysInPanel = false;
	let isShortcutSave = false;
	// The draft that goes with the save under way.
	let asked: Asked = null;

	function placeDraft(): void {
		const hasDraft = select( store ).hasDraft();
		staysInPanel &&= hasDraft;
		const before = flagged;
		flagged = hasDraft && ! staysInPanel ? lonePost() : null;
		if ( before && before.join() !== flagged?.join() ) {
			setFlag( before, FLAG, false );
		}
		if ( flagged ) {
			setFlag( flagged, FLAG, true );
		}
		showInSavePanel( hasDraft && ! flagged );
	}

	function beforeSave(
		{ [ FLAG ]: isFlagged, ...edits }: Record< string, unknown >,
		options: SaveOptions
	): object {
		asked = null;
		if ( isUsersSave( options ) ) {
			staysInPanel = ! isFlagged && ! isShortcutSave;
			asked = staysInPanel ? null : currentDraft();
		}
		isShortcutSave = false;
		return edits;
	}

	// Core saves the post if it is edited, and else nothing.
	function onShortcut(): void {
		// There it opens the save panel.
		if ( isSiteOverview() ) {
			return;
		}
		const editor = selectCore( 'core/editor' );
		if ( ! canSavePost() || ! editor?.isEditedPostDirty() ) {
			publishDraft( currentDraft() );
		} else if ( ! editor.isSavingPost() ) {
			isShortcutSave = true;
		} else if ( asked !== null ) {
			// Core drops a second Ctrl+S, but the save under way can take the newer text.
			asked = currentDraft();
		}
	}

	registerEntity();
	addFilter( 'editor.preSavePost', NAMESPACE, beforeSave, 0 );
	addAction( 'editor.savePost', NAMESPACE, () => publishDraft( asked ) );
	subscribe( placeDraft );
	onSaveShortcut( onShortcut );
	placeDraft();
}
