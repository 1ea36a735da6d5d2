import { Button, ProgressBar } from '@wordpress/components';
import { __, _n } from '@wordpress/i18n';
import type { Review } from '../store/review-types';
import { sprintf } from '../wordpress/sprintf';
import { goOn, isWaiting, stop } from './run';

function coverageOf( checked: number, total: number ): string {
	return checked >= total
		? __(
				'That covers every page whose content the changes can reach.',
				'kntnt-global-styles'
			)
		: sprintf(
				/* translators: 1, 2: numbers of pages. */
				_n(
					'That covers %1$d of the %2$d page whose content the changes can reach.',
					'That covers %1$d of the %2$d pages whose content the changes can reach.',
					total,
					'kntnt-global-styles'
				),
				checked,
				total
			);
}

/** Says how much was checked, and never more. */
function statusOf( {
	pages,
	isRunning,
	total,
	isShared,
	next,
}: Review ): string {
	if ( isRunning ) {
		return __( 'Checking pages…', 'kntnt-global-styles' );
	}
	const checked = pages.filter( ( { elements } ) => elements );
	return [
		sprintf(
			/* translators: %d: a number of pages. */
			_n(
				'Checked %d page.',
				'Checked %d pages.',
				checked.length,
				'kntnt-global-styles'
			),
			checked.length
		),
		total &&
			coverageOf(
				checked.filter( ( { isUsing } ) => isUsing ).length,
				total
			),
		isShared &&
			__(
				'Templates or widgets may bring it to more pages.',
				'kntnt-global-styles'
			),
		next !== null &&
			__( 'The site has more pages.', 'kntnt-global-styles' ),
	]
		.filter( Boolean )
		.join( ' ' );
}

export function Progress( {
	review,
	isOld,
}: {
	review: Review;
	isOld: boolean;
} ): JSX.Element {
	const { pages, isRunning, next } = review;
	const waiting = pages.filter( isWaiting ).length;
	const canGoOn = ! isOld && ( waiting > 0 || next !== null );
	return (
		<div className="kntnt-global-styles-review__progress">
			<p role="status">{ statusOf( review ) }</p>
			{ /* One button for both, so that the focus stays on it. */ }
			{ ( isRunning || canGoOn ) && (
				<Button
					size="compact"
					variant="secondary"
					onClick={ isRunning ? stop : () => goOn() }
				>
					{ isRunning
						? __( 'Stop', 'kntnt-global-styles' )
						: __( 'Check more pages', 'kntnt-global-styles' ) }
				</Button>
			) }
			{ ! isRunning && canGoOn && next !== null && (
				<Button
					size="compact"
					variant="tertiary"
					onClick={ () => goOn( true ) }
				>
					{ __( 'Check the whole site', 'kntnt-global-styles' ) }
				</Button>
			) }
			{ isRunning && (
				<ProgressBar
					className="kntnt-global-styles-meter"
					value={
						waiting
							? 100 - ( 100 * waiting ) / pages.length
							: undefined
					}
				/>
			) }
		</div>
	);
}
