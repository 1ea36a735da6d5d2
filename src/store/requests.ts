/**
 * The actions that read and write the stored stylesheet.
 */
import { __, sprintf } from '@wordpress/i18n';
import { failedWith, messageOf, request } from '../wordpress/api';
import { notify, withdraw } from '../wordpress/notices';
import type * as selectors from './selectors';
import type { Action, Stylesheet } from './types';

interface Thunk {
	dispatch: ( action: Action ) => void;
	select: {
		[ Name in keyof typeof selectors ]: () => ReturnType<
			( typeof selectors )[ Name ]
		>;
	};
	registry: { subscribe: ( listener: () => void ) => () => void };
}

interface Answer {
	stylesheet: Stylesheet;
	warning?: string;
}

async function exchange( data?: Stylesheet ): Promise< Answer > {
	const { css, version, warning } = await request< Stylesheet & Answer >(
		'/stylesheet',
		data
	);
	return { stylesheet: { css, version }, warning };
}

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

const nextChange = ( registry: Thunk[ 'registry' ] ): Promise< void > =>
	new Promise( ( resolve ) => {
		const stop = registry.subscribe( () => {
			stop();
			resolve();
		} );
	} );

async function send(
	sent: Stylesheet,
	dispatch: Thunk[ 'dispatch' ]
): Promise< boolean > {
	dispatch( { type: 'SAVE_START' } );
	withdraw( 'published' );
	try {
		const { isRefused, ...answer } = await save( sent );
		if ( isRefused ) {
			dispatch( { type: 'RECEIVE_STYLESHEET', ...answer } );
			dispatch( { type: 'SAVE_FAILURE', error: null } );
			return false;
		}
		dispatch( { type: 'SAVE_SUCCESS', sent, ...answer } );
		notify(
			answer.warning ? 'warning' : 'success',
			'published',
			answer.warning ??
				__( 'Global styles published.', 'kntnt-global-styles' )
		);
		return true;
	} catch ( cause ) {
		const error = sprintf(
			/* translators: %s: the reason. */
			__(
				'The CSS was not published, and your draft is kept. %s',
				'kntnt-global-styles'
			),
			messageOf( cause )
		);
		dispatch( { type: 'SAVE_FAILURE', error } );
		return false;
	}
}

/** Fetches the stored stylesheet, unless a draft is under way. */
export const load =
	() =>
	async ( { select, dispatch }: Thunk ): Promise< void > => {
		if ( select.hasDraft() || select.isSaving() ) {
			return;
		}
		const known = select.getPublished();
		const answer = await exchange();
		// A save or another fetch that ended meanwhile may know better.
		if ( select.getPublished() === known ) {
			dispatch( { type: 'RECEIVE_STYLESHEET', ...answer } );
		}
	};

/**
 * Publishes a text, after the saves that are under way, and tells whether that worked.
 * A failure keeps the draft, and a conflict opens the modal.
 *
 * @param earlier The text that the user asked to publish, if that was a while ago.
 */
export const publish =
	( earlier?: string ) =>
	async ( { select, dispatch, registry }: Thunk ): Promise< boolean > => {
		const css = earlier ?? select.getText();
		if ( css === select.getText() ) {
			dispatch( { type: 'SET_CHECKPOINT' } );
		}
		while ( select.isSaving() ) {
			await nextChange( registry );
		}
		const version = select.getWorking()?.version;
		if ( css === null || version === undefined ) {
			return false;
		}
		const isPublished =
			! select.getConflict() &&
			( await send( { css, version }, dispatch ) );
		if ( ! isPublished && select.getConflict() ) {
			dispatch( { type: 'OPEN' } );
		}
		return isPublished;
	};
