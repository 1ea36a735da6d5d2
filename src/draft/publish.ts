import { dispatch, select, subscribe } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import { exchange } from '../store/requests';
import type { Answer, Stylesheet } from '../store/types';
import { failedWith, messageOf } from '../wordpress/api';
import { notify, withdraw } from '../wordpress/notices';
import { sprintf } from '../wordpress/sprintf';

/** Saves a text. If its version is stale, the answer is what is stored instead. */
async function save(
	text: Stylesheet
): Promise< Answer & { isRefused?: boolean } > {
	try {
		return await exchange( text );
	} catch ( error ) {
		if ( ! failedWith( error, 'stale' ) ) {
			throw error;
		}
		const theirs = await exchange();
		return { ...theirs, isRefused: theirs.stylesheet.css !== text.css };
	}
}

const nextChange = (): Promise< void > =>
	new Promise( ( resolve ) => {
		const stop = subscribe( () => {
			stop();
			resolve();
		}, store );
	} );

async function send( sent: Stylesheet ): Promise< boolean > {
	const { startSave, receiveStylesheet, finishSave, failSave } =
		dispatch( store );
	startSave();
	withdraw( 'published' );
	try {
		const { isRefused, ...answer } = await save( sent );
		if ( isRefused ) {
			receiveStylesheet( answer );
			failSave( null );
			return false;
		}
		finishSave( sent, answer );
		notify(
			answer.warning ? 'warning' : 'success',
			'published',
			answer.warning ??
				__( 'Global styles published.', 'kntnt-global-styles' )
		);
		return true;
	} catch ( cause ) {
		failSave(
			sprintf(
				/* translators: %s: the reason. */
				__(
					'The CSS was not published, and your draft is kept. %s',
					'kntnt-global-styles'
				),
				messageOf( cause )
			)
		);
		return false;
	}
}

/**
 * Publishes a text, after the saves that are under way, and tells whether that worked.
 * A failure keeps the draft, and a conflict opens the modal.
 *
 * @param earlier The text that the user asked to publish, if that was a while ago.
 */
export async function publish( earlier?: string ): Promise< boolean > {
	const own = select( store );
	const css = earlier ?? own.getText();
	if ( css === own.getText() ) {
		dispatch( store ).setCheckpoint();
	}
	while ( own.isSaving() ) {
		await nextChange();
	}
	const version = own.getWorking()?.version;
	if ( css === null || version === undefined ) {
		return false;
	}
	const isPublished =
		! own.getConflict() && ( await send( { css, version } ) );
	if ( ! isPublished && own.getConflict() ) {
		dispatch( store ).open();
	}
	return isPublished;
}
