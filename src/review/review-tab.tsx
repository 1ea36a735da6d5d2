import { Notice } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { showOnScreen } from '../draft/handover';
import { store } from '../store';
import { useShowMore } from '../ui/use-show-more';
import { PageList } from './page-list';
import { Progress } from './progress';
import { Orphans, RuleList } from './rule-list';
import { isUnchanged, start } from './run';
import { changingIn, hasChecked, notCheckedIn } from './not-checked';
import { changesOf, type RuleChange } from './what-changed';
import './review.css';
import { tokenChangesOf } from './token-changes';

export { start, stop } from './run';

function NotChecked( { all }: { all: string[] } ): JSX.Element | null {
	const [ lines, more ] = useShowMore( all );
	const title = __( 'Not checked', 'kntnt-global-styles' );
	return lines.length ? (
		<>
			<h2>{ title }</h2>
			<ul aria-label={ title }>
				{ lines.map( ( line, index ) => (
					<li key={ index }>{ line }</li>
				) ) }
			</ul>
			{ more }
		</>
	) : null;
}

interface Props {
	/** Leads to a position in the stylesheet. */
	onShowText: ( position: number ) => void;
	/** Leads to the rules of an element in the site preview. Without it, pages open on the screen that has one. */
	onPick?: ( place: string ) => void;
}

/** What the draft changes, in the text and on the site's pages. */
export default function ReviewTab( {
	onShowText,
	onPick,
}: Props ): JSX.Element | null {
	const { review, text, shownUrl, isOld, hasDraft } = useSelect(
		( select ) => {
			const own = select( store );
			return {
				review: own.getReview(),
				text: own.getText(),
				shownUrl: own.getShownPage()?.page.url,
				isOld:
					own.getReview()?.draft !== own.getText() ||
					own.getReview()?.published !== own.getPublished()?.css,
				hasDraft: own.hasDraft(),
			};
		},
		[]
	);
	const { comparePage } = useDispatch( store );

	// The tab is rendered for each page that is checked, while the texts stay the same.
	const { published = '', draft = '' } = review ?? {};
	const tokenChanges = useMemo(
		() => tokenChangesOf( { published, draft } ),
		[ published, draft ]
	);

	if ( ! hasDraft ) {
		return (
			<p role="status">
				{ review?.draft === text
					? __(
							'The changes that were reviewed are published now.',
							'kntnt-global-styles'
						)
					: __(
							'There is no draft to review.',
							'kntnt-global-styles'
						) }
			</p>
		);
	}
	if ( ! review ) {
		return null;
	}
	const losesClass = ( { classes }: RuleChange ): number =>
		Number(
			review.orphans.some( ( [ name ] ) => classes.includes( name ) )
		);
	const rules = [ ...tokenChanges, ...changesOf( review ).rules ].toSorted(
		( a, b ) => losesClass( b ) - losesClass( a )
	);
	const changing = changingIn( review );
	const notChecked = notCheckedIn( review );

	return (
		<div className="kntnt-global-styles-scroll kntnt-global-styles-review">
			{ isOld && (
				<Notice
					status="warning"
					isDismissible={ false }
					actions={ [
						{
							label: __( 'Review again', 'kntnt-global-styles' ),
							onClick: start,
						},
					] }
				>
					{ __(
						'These results are old, since the text has changed.',
						'kntnt-global-styles'
					) }
				</Notice>
			) }
			<h2>{ __( 'What changed', 'kntnt-global-styles' ) }</h2>
			<Orphans orphans={ review.orphans } />
			{ ! isUnchanged( review ) ? (
				<>
					{ rules.length ? (
						<RuleList
							rules={ rules }
							onShow={ isOld ? undefined : onShowText }
						/>
					) : (
						<p>
							{ __(
								'No single rule has changed, but the text as a whole may work otherwise.',
								'kntnt-global-styles'
							) }
						</p>
					) }
					<h2>
						{ __( 'Pages that change', 'kntnt-global-styles' ) }
					</h2>
					<Progress review={ review } isOld={ isOld } />
					{ review.error && (
						<Notice status="error" isDismissible={ false }>
							{ review.error }
						</Notice>
					) }
					<PageList
						pages={ changing }
						shownUrl={ shownUrl }
						onChoose={
							onPick
								? ( page ) =>
										comparePage( { page, before: null } )
								: showOnScreen
						}
						onPick={ onPick }
					/>
					{ hasChecked( review ) && ! changing.length && (
						<p>
							{ notChecked.length
								? __(
										'No difference was found, but not all could be checked.',
										'kntnt-global-styles'
									)
								: __(
										'None of the checked pages looks different.',
										'kntnt-global-styles'
									) }
						</p>
					) }
					<NotChecked all={ notChecked } />
				</>
			) : (
				<p role="status">
					{ __(
						'No rule has changed, so no page needs to be checked.',
						'kntnt-global-styles'
					) }
				</p>
			) }
		</div>
	);
}
