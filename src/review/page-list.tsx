import { Button } from '@wordpress/components';
import { __, _n } from '@wordpress/i18n';
import type { Harm, ReviewedPage } from '../store/review-types';
import { useShowMore } from '../ui/use-show-more';
import { sprintf } from '../wordpress/sprintf';

const MOST_VALUES = 3;

function describe( { kind, width, places: { length } }: Harm ): string {
	const texts = {
		/* translators: %1$d: a width in pixels. */
		sideways: __(
			'At %1$d px the page now scrolls sideways.',
			'kntnt-global-styles'
		),
		/* translators: 1: a width in pixels, 2: a number of elements. */
		contrast: _n(
			'At %1$d px the contrast of %2$d text falls below WCAG AA.',
			'At %1$d px the contrast of %2$d texts falls below WCAG AA.',
			length,
			'kntnt-global-styles'
		),
		/* translators: 1: a width in pixels, 2: a number of elements. */
		hidden: _n(
			'At %1$d px %2$d element that was visible is now hidden.',
			'At %1$d px %2$d elements that were visible are now hidden.',
			length,
			'kntnt-global-styles'
		),
	};
	const text = texts[ kind ];
	return sprintf( text, width, length );
}

/** A page's changed elements, those that got worse first. Each leads to its rules. */
function Elements( {
	page,
	onPick,
}: {
	page: ReviewedPage;
	onPick: ( place: string ) => void;
} ): JSX.Element {
	const marks: Record< string, string > = {
		contrast: __( 'Its contrast is too low.', 'kntnt-global-styles' ),
		hidden: __( 'It is now hidden.', 'kntnt-global-styles' ),
	};
	const harmed = new Map(
		page.harms!.flatMap( ( { kind, places } ) =>
			places.map( ( place ) => [ place, marks[ kind ] ] )
		)
	);
	const [ shown, more ] = useShowMore(
		page.elements!.toSorted(
			( a, b ) =>
				Number( harmed.has( b.place ) ) -
				Number( harmed.has( a.place ) )
		)
	);
	return (
		<div
			role="group"
			aria-label={ __( 'Changed elements', 'kntnt-global-styles' ) }
			className="kntnt-global-styles-review__elements"
		>
			{ shown.map( ( { place, name, changes } ) => (
				<div key={ place }>
					<Button variant="link" onClick={ () => onPick( place ) }>
						<bdi>{ name }</bdi>{ ' ' }
					</Button>
					{ harmed.has( place ) && (
						<small className="kntnt-global-styles-review__harm">
							{ harmed.get( place ) }
						</small>
					) }
					{ changes
						.slice( 0, MOST_VALUES )
						.map( ( { property, before, after } ) => (
							<small key={ property } dir="ltr">
								{ property }: { before } → { after }
							</small>
						) ) }
				</div>
			) ) }
			{ more }
		</div>
	);
}

interface Props {
	pages: ReviewedPage[];
	shownUrl?: string;
	onChoose: ( page: ReviewedPage ) => void;
	/** Leads to an element's rules. Only the screen with the site preview can. */
	onPick?: ( place: string ) => void;
}

export function PageList( {
	pages,
	shownUrl,
	onChoose,
	onPick,
}: Props ): JSX.Element {
	return (
		<ul aria-label={ __( 'Pages that change', 'kntnt-global-styles' ) }>
			{ pages.map( ( page ) => (
				<li key={ page.url }>
					<Button
						variant="link"
						aria-current={ page.url === shownUrl }
						description={
							onPick
								? undefined
								: __(
										'Opens in a new tab',
										'kntnt-global-styles'
									)
						}
						onClick={ () => onChoose( page ) }
					>
						<bdi>{ page.title }</bdi>
					</Button>{ ' ' }
					<small>
						{ sprintf(
							/* translators: %d: a number of elements on a page. */
							_n(
								'%d element',
								'%d elements',
								page.elements!.length,
								'kntnt-global-styles'
							),
							page.elements!.length
						) }
					</small>
					{ page.harms!.map( ( harm ) => (
						<p
							key={ harm.kind }
							className="kntnt-global-styles-review__harm"
						>
							{ describe( harm ) }
						</p>
					) ) }
					{ onPick && page.url === shownUrl && (
						<Elements page={ page } onPick={ onPick } />
					) }
				</li>
			) ) }
		</ul>
	);
}
