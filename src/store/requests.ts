/**
 * Reads and writes the stored stylesheet.
 */
import { request } from '../wordpress/api';
import type * as selectors from './selectors';
import type { Action, Answer, Stylesheet, Working } from './types';

interface Thunk {
	dispatch: ( action: Action ) => void;
	select: {
		[ Name in keyof typeof selectors ]: () => ReturnType<
			( typeof selectors )[ Name ]
		>;
	};
}

export async function exchange( data?: Working ): Promise< Answer > {
	const { css, version, ...rest } = await request< Stylesheet & Answer >(
		'/stylesheet',
		data
	);
	return { ...rest, stylesheet: { css, version } };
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
