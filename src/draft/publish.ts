import { dispatch, select, subscribe } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import { exchange } from '../store/requests';
import type { Answer, Working } from '../store/types';
import { failedWith } from '../wordpress/api';
import { messageOf } from '../wordpress/message-of';
import { notify, withdraw } from '../wordpress/notices';
import { sprintf } from '../wordpress/sprintf';
import { afterSave } from './after-save';
import { catchUp, describeNews, isBehind } from './merge';

/** Saves a text. Its base is sent only when it is needed, since that doubles the request. */
async function save( text: Working ): Promise< Answer > {
	const { css, version, base } = text;
	try {
		return await exchange( isBehind() ? text : { css, version } );
	} catch ( error ) {
		if ( failedWith( error, 'stale' ) && base !== undefined ) {
			return exchange( text );
		}
		throw error;
	}
}

const nextChange = (): Promise< void > =>
	new Promise( ( resolve ) => {
		const stop = subscribe( () => {
			stop();
			resolve();
		}, store );
	} );

function announce( { warning, merged }: Answer ): void {
	const message = [
		warning ?? __( 'Global styles published.', 'kntnt-global-styles' ),
		merged && describeNews( merged ),
	];
	notify(
		warning ? 'warning' : 'success',
		'published',
		message.join( ' ' ).trim()
	);
}

/** @return False if the text clashes with the stored one, or has no base to be merged from. */
async function send( sent: Working ): Promise< boolean > {
	const { set, receiveStylesheet } = dispatch( store );
	set( { isSaving: true, saveError: null } );
	withdraw( 'published' );
	try {
		const answer = await save( sent );
		set( afterSave( select( store ).getState(), sent, answer ) );
		announce( answer );
		return true;
	} catch ( error ) {
		if (
			! failedWith( error, 'stale' ) &&
			! failedWith( error, 'clash' )
		) {
			throw error;
		}
		receiveStylesheet( await exchange() );
		set( { isSaving: false } );
		return false;
	}
}

/** Sends a text. If the server will not have it, the working text is merged here, and that is sent. */
async function sendOrMerge( sent: Working ): Promise< boolean > {
	if ( await send( sent ) ) {
		return true;
	}
	const own = select( store );
	const isAllThereIs = own.getText() === sent.css;
	while ( isBehind() && ! own.getConflict() && ! own.isSaving() ) {
		await catchUp();
	}
	return isAllThereIs && ! isBehind() && send( own.getWorking()! );
}

function report( cause: unknown ): false {
	dispatch( store ).set( {
		isSaving: false,
		saveError: sprintf(
			/* translators: %s: the reason. */
			__(
				'The CSS was not published, and your draft is kept. %s',
				'kntnt-global-styles'
			),
			messageOf( cause )
		),
	} );
	return false;
}

/**
 * Publishes a text, after the saves that are under way, and tells whether that worked.
 * A failure keeps the draft, and a clash opens the workspace.
 *
 * @param asked The state when the user asked to publish, if that was a while ago.
 */
export async function publish(
	asked = select( store ).getState()
): Promise< boolean > {
	const own = select( store );
	if ( asked.working?.css === own.getText() ) {
		dispatch( store ).setCheckpoint();
	}
	while ( own.isSaving() ) {
		await nextChange();
	}
	const now = own.getState();
	if ( ! asked.working || ! now.working ) {
		return false;
	}
	// The user's own saves since then are no clash. But the text must not pass for one that has what a merge has brought in.
	const hasMerged =
		now.news !== asked.news || now.conflict !== asked.conflict;
	const sent = {
		...( hasMerged ? asked.working : now.working ),
		css: asked.working.css,
	};
	const isPublished =
		! own.getConflict() && ( await sendOrMerge( sent ).catch( report ) );
	if ( ! isPublished && own.getConflict() ) {
		dispatch( store ).open();
	}
	return isPublished;
}
