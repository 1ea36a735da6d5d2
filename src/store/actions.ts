import { __, sprintf } from '@wordpress/i18n';
import { messageOf, request } from '../api';
import { notify, withdraw } from '../notices';
import type * as selectors from './selectors';
import type { Action, InitialState, Stylesheet, Suggestion } from './types';

interface Thunk {
	dispatch: ( action: Action ) => void;
	select: {
		[ Name in keyof typeof selectors ]: () => ReturnType<
			( typeof selectors )[ Name ]
		>;
	};
}

export const start = ( initial: InitialState ): Action => ( {
	type: 'START',
	initial,
} );
export const open = (): Action => ( { type: 'OPEN' } );
export const close = (): Action => ( { type: 'CLOSE' } );
export const setDraft = ( css: string | null ): Action => ( {
	type: 'SET_DRAFT',
	css,
} );
export const receivePreview = (
	css: string,
	suggestions: Suggestion[]
): Action => ( { type: 'RECEIVE_PREVIEW', css, suggestions } );

/** Fetches the stored stylesheet, unless a draft is under way. */
export const load =
	() =>
	async ( { select, dispatch }: Thunk ): Promise< void > => {
		if ( ! select.hasDraft() ) {
			const { css, version } =
				await request< Stylesheet >( '/stylesheet' );
			dispatch( {
				type: 'RECEIVE_STYLESHEET',
				stylesheet: { css, version },
			} );
		}
	};

/** Publishes the draft, and tells whether that worked. A failure keeps the draft. */
export const publish =
	() =>
	async ( { select, dispatch }: Thunk ): Promise< boolean > => {
		const sent = select.getText();
		if ( sent === null || select.isSaving() ) {
			return false;
		}
		dispatch( { type: 'SAVE_START' } );
		withdraw( 'save' );
		try {
			const { css, version } = await request< Stylesheet >(
				'/stylesheet',
				{ css: sent, version: select.getSaved()?.version }
			);
			dispatch( {
				type: 'SAVE_SUCCESS',
				sent,
				stylesheet: { css, version },
			} );
			notify(
				'success',
				'save',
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
			if ( ! select.isOpen() ) {
				notify( 'error', 'save', error );
			}
			return false;
		}
	};
