/** What the server tells when the page loads. None of it changes. */
import type { InitialState } from '../types';
import type { ActionOf } from './action-of';

export const siteActions = {
	start: ( initial: InitialState ) => ( { type: 'START', initial } ) as const,
};

export const site = (
	// The server's first state follows before anything is rendered.
	state = { site: {} } as InitialState,
	action: ActionOf< typeof siteActions >
): InitialState => ( action.type === 'START' ? action.initial : state );
