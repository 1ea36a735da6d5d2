/**
 * The stylesheet as an entity of core's data, which gives a draft its own row in the save panel.
 * The record only says whether there is a draft; the text stays in our store.
 */
import apiFetch from '@wordpress/api-fetch';
import { __ } from '@wordpress/i18n';
import { dispatchCore, selectCore, type RecordKey } from '../wordpress/stores';
import { currentDraft, publishDraft } from './publish';

const KIND = 'kntnt-global-styles';
const NAME = 'kntntStylesheet';
const RECORD = { id: 'stylesheet', isDraft: false };
const BASE_URL = '/kntnt-global-styles/entity';

export const ENTITY: RecordKey = [ KIND, NAME, RECORD.id ];

export function registerEntity(): void {
	const core = dispatchCore( 'core' );
	core?.addEntities( [
		{
			kind: KIND,
			name: NAME,
			baseURL: BASE_URL,
			label: __( 'Global Styles', 'kntnt-global-styles' ),
			getTitle: () =>
				__( 'Global Styles stylesheet', 'kntnt-global-styles' ),
		},
	] );
	core?.receiveEntityRecords( KIND, NAME, RECORD );
	core?.finishResolution( 'getEntityRecord', ENTITY );

	// Core saves this one record through our store, so that it shares the queue and the handling of conflicts.
	apiFetch.use( async ( options, next ) => {
		if ( ! options.path?.startsWith( `${ BASE_URL }/` ) ) {
			return next( options );
		}
		if ( options.data && ! ( await publishDraft( currentDraft() ) ) ) {
			// Core says that saving failed, and our own notice says why.
			throw new Error();
		}
		return RECORD;
	} );
}

/** Gives a record an edit that is no undo step, or takes it away. */
export function setFlag( key: RecordKey, name: string, isSet: boolean ): void {
	const edits = selectCore( 'core' )?.getEntityRecordEdits( ...key );
	if ( !! edits?.[ name ] !== isSet ) {
		dispatchCore( 'core' )?.editEntityRecord(
			...key,
			{ [ name ]: isSet || undefined },
			{ undoIgnore: true }
		);
	}
}

export const showInSavePanel = ( isShown: boolean ): void =>
	setFlag( ENTITY, 'isDraft', isShown );
