/** What the class field offers: by the published text at first, and then by the working one. */
import type { InitialState } from '../types';
import type { PreviewAction } from './preview';
import type { SiteAction } from './site';

export type HintsState = Pick<
	InitialState,
	'suggestions' | 'groups' | 'terms'
>;

const hintsOf = ( {
	suggestions,
	groups = [],
	terms = [],
}: Partial< HintsState > &
	Pick< HintsState, 'suggestions' > ): HintsState => ( {
	suggestions,
	groups,
	terms,
} );

export function hints(
	state = hintsOf( { suggestions: [] } ),
	action: SiteAction | PreviewAction
): HintsState {
	switch ( action.type ) {
		case 'START':
			return hintsOf( action.initial );
		case 'RECEIVE_PREVIEW':
			return hintsOf( action.preview );
		default:
			return state;
	}
}
