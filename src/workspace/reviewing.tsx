/**
 * The frame's part in a review: the button, and the end of the review when the workspace closes.
 */
import { Button } from '@wordpress/components';
import { dispatch, select, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import { reportError } from '../ui/error-boundary';

export const reviewChunk = () =>
	import( /* webpackChunkName: "lazy-review" */ '../review/review-tab' );

export function endReview(): void {
	if ( select( store ).getReview() ) {
		reviewChunk().then( ( { stop } ) => stop(), reportError );
		dispatch( store ).endReview();
	}
}

export function ReviewButton( {
	size,
	onClick,
}: {
	size?: 'compact';
	onClick: () => void;
} ): JSX.Element | null {
	const isOffered = useSelect(
		( from ) => from( store ).hasDraft() && ! from( store ).getConflict(),
		[]
	);
	return isOffered ? (
		<Button
			__next40pxDefaultSize
			size={ size }
			variant="tertiary"
			className="kntnt-global-styles-review-button"
			onClick={ () => {
				onClick();
				reviewChunk().then(
					( { start } ) => select( store ).isOpen() && start(),
					reportError
				);
			} }
		>
			{ __( 'Review changes', 'kntnt-global-styles' ) }
		</Button>
	) : null;
}
