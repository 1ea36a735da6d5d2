/**
 * Publishes the draft when the document is saved.
 *
 * While there is a draft the document carries an edit that the server ignores. That enables
 * Save, Save draft and Ctrl+S, and its presence in a request shows that this is a real save:
 * autosaves leave it out. An entity of our own would add the save panel's extra click.
 */
import apiFetch from '@wordpress/api-fetch';
import { dispatch, select, subscribe } from '@wordpress/data';
import { store } from '../store';
import { dispatchCore, selectCore, type RecordKey } from '../wordpress/stores';

const MARK = 'kntnt_global_styles_draft';

function currentDocument(): RecordKey | null {
	const editor = selectCore( 'core/editor' );
	const type = editor?.getCurrentPostType();
	const id = editor?.getCurrentPostId();
	return type &&
		id &&
		selectCore( 'core' )?.getRawEntityRecord( 'postType', type, id )
		? [ 'postType', type, id ]
		: null;
}

const editsOf = ( key: RecordKey ): string[] =>
	Object.keys(
		selectCore( 'core' )?.getEntityRecordNonTransientEdits( ...key ) ?? {}
	);

function setMark( key: RecordKey, value: true | undefined ): void {
	if ( editsOf( key ).includes( MARK ) !== !! value ) {
		dispatchCore( 'core' )?.editEntityRecord(
			...key,
			{ [ MARK ]: value },
			{ undoIgnore: true }
		);
	}
}

/** Whether the user has changed the marked document's content. */
let isContentEdited = true;

/**
 * An edit of blocks makes the content a function, and one in the code editor drops the blocks.
 * Text beside blocks tells nothing new: every save serializes them, edited or not.
 */
function noteContentEdits( key: RecordKey ): void {
	const { content, blocks } =
		selectCore( 'core' )?.getEntityRecordEdits( ...key ) ?? {};
	if ( typeof content !== 'string' || ! blocks ) {
		isContentEdited = content !== undefined;
	}
}

/** @return Stops marking. */
export function markDocument(): () => void {
	let marked: RecordKey | null = null;
	const move = ( to: RecordKey | null ): void => {
		const from = marked;
		marked = to;
		if ( from?.join() !== to?.join() ) {
			isContentEdited = true;
			if ( from ) {
				setMark( from, undefined );
			}
		}
		if ( to ) {
			noteContentEdits( to );
			setMark( to, true );
		}
	};
	const stop = subscribe( () => move( currentDocument() ) );
	move( currentDocument() );
	return () => {
		stop();
		move( null );
	};
}

/** Saving a theme's untouched template would copy it to the database and cut it off from theme updates. */
function untouchedTemplate(): object | undefined {
	const key = currentDocument();
	const isTemplate =
		key?.[ 1 ] === 'wp_template' || key?.[ 1 ] === 'wp_template_part';
	return key &&
		isTemplate &&
		! isContentEdited &&
		editsOf( key ).every( ( name ) => name === MARK || name === 'content' )
		? selectCore( 'core' )?.getEntityRecord( ...key )
		: undefined;
}

async function publishDraft(): Promise< void > {
	if ( select( store ).hasDraft() ) {
		await dispatch( store ).publish();
	}
}

apiFetch.use( async ( options, next ) => {
	if ( ! options.data?.[ MARK ] ) {
		return next( options );
	}
	const editor = selectCore( 'core/editor' );
	const isRealSave =
		! editor?.isPreviewingPost() && ! editor?.isDeletingPost();
	const record =
		untouchedTemplate() ??
		( await next( {
			...options,
			data: { ...options.data, [ MARK ]: undefined },
		} ) );
	if ( isRealSave ) {
		await publishDraft();
	}
	return record;
} );

/**
 * The widget editor has no document, so its Update button is watched instead.
 *
 * @return Stops watching.
 */
export function saveWithWidgets(): ( () => void ) | undefined {
	const widgets = selectCore( 'core/edit-widgets' );
	let wasSaving = false;
	return (
		widgets &&
		subscribe( () => {
			const hasFinished = wasSaving && ! widgets.isSavingWidgetAreas();
			wasSaving = widgets.isSavingWidgetAreas();
			if ( hasFinished ) {
				publishDraft();
			}
		} )
	);
}
