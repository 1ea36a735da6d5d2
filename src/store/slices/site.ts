/** What the server tells when the page loads. None of it changes. */
import type { InitialState, Site } from '../types';
import type { ActionOf } from './action-of';

export type SiteState = Pick< InitialState, 'site' | 'canEdit' >;

export const siteActions = {
	start: ( initial: InitialState ) => ( { type: 'START', initial } ) as const,
};

export type SiteAction = ActionOf< typeof siteActions >;

export function site(
	// The server's first state follows before anything is rendered.
	state: SiteState = { site: {} as Site, canEdit: false },
	action: SiteAction
): SiteState {
	return action.type === 'START'
		? { site: action.initial.site, canEdit: action.initial.canEdit }
		: state;
}
