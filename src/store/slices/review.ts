/** The review of a draft, and the page of it that the site preview shows. */
import type { Review, ShownPage } from '../review-types';
import type { ActionOf } from './action-of';

export interface ReviewState {
	results?: Review;
	shownPage?: ShownPage;
}

export const reviewActions = {
	startReview: ( results: Review ) =>
		( { type: 'START_REVIEW', results } ) as const,
	advanceReview: ( news: Partial< Review > ) =>
		( { type: 'ADVANCE_REVIEW', news } ) as const,
	endReview: () => ( { type: 'END_REVIEW' } ) as const,
	/** Without a page, the comparison is over. */
	comparePage: ( shownPage?: ShownPage ) =>
		( { type: 'COMPARE_PAGE', shownPage } ) as const,
};

export function review(
	state: ReviewState = {},
	action: ActionOf< typeof reviewActions >
): ReviewState {
	switch ( action.type ) {
		case 'START_REVIEW':
			return { results: action.results };
		case 'ADVANCE_REVIEW':
			return {
				...state,
				results: state.results && { ...state.results, ...action.news },
			};
		case 'END_REVIEW':
			return {};
		case 'COMPARE_PAGE':
			return { ...state, shownPage: action.shownPage };
		default:
			return state;
	}
}
