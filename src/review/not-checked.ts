import { __, _n } from '@wordpress/i18n';
import type { Review } from '../store/review-types';
import { shortList } from '../ui/short-list';
import { sprintf } from '../wordpress/sprintf';
import { SLUG } from '../css/design-tokens';

/** Whether the review is over, and got to compare a page. */
export const hasChecked = ( { isRunning, pages }: Review ): boolean =>
	! isRunning && pages.some( ( { elements } ) => elements );

export const changingIn = ( { pages }: Review ): Review[ 'pages' ] =>
	pages.filter(
		( { elements, harms } ) => elements?.length || harms?.length
	);

/** The pages that the changes are likely to reach, and that the review has not come to. */
function countLeft( { pages, total = 0 }: Review ): number {
	const listed = pages.filter( ( { isUsing } ) => isUsing ).length;
	const waiting = pages.filter(
		( { elements, failure } ) => ! elements && ! failure
	).length;
	return Math.max( 0, total - listed ) + waiting;
}

/** All that stands in the way of an all-clear, a sentence each. */
export function notCheckedIn( review: Review ): string[] {
	const { pages, doubts, isIndexed } = review;
	// A token has a rule for each way to use it, which nobody wrote.
	const [ unmatched = [], unmatchedOthers = [] ] = [
		review.unmatched,
		review.unmatchedOthers,
	].map( ( selectors ) =>
		selectors.filter(
			( each ) => ! each.startsWith( '.has-' ) || ! each.match( SLUG )
		)
	);
	const lines = [
		...pages.flatMap( ( { title, failure } ) =>
			failure ? `${ title }: ${ failure }` : []
		),
		...doubts,
	];
	if ( ! hasChecked( review ) ) {
		return lines;
	}
	// Where there is no all-clear anyway, the others would only be noise.
	const idle =
		unmatchedOthers.length &&
		! unmatched.length &&
		! changingIn( review ).length
			? [ shortList( unmatchedOthers, 3 ) ]
			: [];
	const left = countLeft( review );
	return [
		...lines,
		...[ ...unmatched, ...idle ].map( ( selector ) =>
			sprintf(
				/* translators: %s: a CSS selector. */
				__(
					'%s selects nothing on the checked pages.',
					'kntnt-global-styles'
				),
				selector
			)
		),
		left
			? sprintf(
					/* translators: %d: a number of pages. */
					_n(
						'%d more page may change, and is not checked yet.',
						'%d more pages may change, and are not checked yet.',
						left,
						'kntnt-global-styles'
					),
					left
				)
			: '',
		isIndexed === false
			? __(
					'Not all content is indexed yet, so more pages may change.',
					'kntnt-global-styles'
				)
			: '',
	].filter( Boolean );
}
