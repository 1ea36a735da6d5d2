import { Button } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect, useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { closeSmall } from '@wordpress/icons';
import { placesIn } from '../real-page/places';
import { asPublished } from '../real-page/published-css';
import { store } from '../store';
import type { ShownPage } from '../store/review-types';
import { reportError } from '../ui/error-boundary';
import { Highlight } from './highlight';

/** Each is measured before every paint. */
const MOST_OUTLINES = 100;

/** Switches a reviewed page between the published CSS and the draft. */
export function BeforeAfter( {
	shown: { page, before },
}: {
	shown: ShownPage;
} ): JSX.Element {
	const { comparePage } = useDispatch( store );
	const published = useSelect(
		( select ) => select( store ).getPublished()?.css ?? '',
		[]
	);
	const show = ( css: string | null ): unknown =>
		comparePage( { page, before: css } );
	return (
		<div className="kntnt-global-styles-row kntnt-global-styles-site__toolbar">
			<Button
				size="compact"
				isPressed={ before !== null }
				onClick={ () =>
					asPublished( published ).then( show, reportError )
				}
			>
				{ __( 'Before', 'kntnt-global-styles' ) }
			</Button>
			<Button
				size="compact"
				isPressed={ before === null }
				onClick={ () => show( null ) }
			>
				{ __( 'After', 'kntnt-global-styles' ) }
			</Button>
			<span className="kntnt-global-styles-site__address">
				{ __(
					'The elements that change are outlined.',
					'kntnt-global-styles'
				) }
			</span>
			<Button
				size="compact"
				icon={ closeSmall }
				label={ __( 'Stop comparing', 'kntnt-global-styles' ) }
				onClick={ () => comparePage() }
			/>
		</div>
	);
}

/** Boxes around a reviewed page's changed elements. The first is brought into sight. */
export function Outlines( {
	doc,
	shown: { page },
}: {
	doc: Document;
	shown: ShownPage;
} ): JSX.Element {
	const elements = useMemo( () => {
		const places = placesIn( doc, true );
		return page
			.elements!.slice( 0, MOST_OUTLINES )
			.flatMap( ( { place } ) => places.get( place ) ?? [] );
	}, [ doc, page ] );
	useEffect(
		() => void elements[ 0 ]?.scrollIntoView( { block: 'nearest' } ),
		[ elements ]
	);
	return (
		<>
			{ elements.map( ( element, index ) => (
				<Highlight key={ index } element={ element } kind="changed" />
			) ) }
		</>
	);
}
