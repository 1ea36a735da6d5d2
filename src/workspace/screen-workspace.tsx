import { useEvent, useViewportMatch } from '@wordpress/compose';
import { useCallback, useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { useCssEditor } from '../code-editor/use-css-editor';
import { followText } from '../canvas/follow-text';
import { showAtOnce } from '../canvas/show-at-once';
import type { Site } from '../site-preview/site';
import { SitePreview } from '../site-preview/site-preview';
import { OtherOriginNotice } from '../site-preview/trouble-notice';
import type { Width } from '../site-preview/width-buttons';
import { lazyPart } from '../ui/lazy-part';
import { usePreference } from '../ui/use-preference';
import { Contents } from './contents';
import { Dock } from './dock';
import { EdgeButtons } from './frame-buttons';
import { listenForKeys } from './keys';
import { useTabChoice } from './tabs';
import type { Edge } from './use-resizing';
import { useSelect } from '@wordpress/data';
import { keepUp } from '../draft/keep-up';
import { placesIn } from '../real-page/places';
import { store } from '../store';
import { useFramedSite } from '../site-preview/use-framed-site';
import { GuideButton } from '../style-guide/guide-button';
import { guideIn, useGuide } from '../style-guide/use-guide';
import { guideUrl } from '../real-page/guide';
import { ExampleRequest } from '../ui/example-request';

const ElementTab = lazyPart(
	() =>
		import(
			/* webpackChunkName: "lazy-block-rules" */ '../block-rules/element-tab'
		)
);

/** The workspace, docked beside the site preview. */
export function ScreenWorkspace( { site }: { site: Site } ): JSX.Element {
	const editor = useCssEditor();
	const choice = useTabChoice( false );
	const framing = useFramedSite( site );
	const [ chosenWidth, chooseWidth ] = usePreference< Width >(
		'previewWidth',
		'Desktop'
	);
	const reviewed = useSelect(
		( select ) => select( store ).getShownPage()?.page,
		[]
	);
	// A reviewed page starts at the width where it changes, which is not one to remember.
	const [ resized, setResized ] = useState< typeof reviewed >();
	const width =
		( reviewed !== resized &&
			( reviewed?.harms?.[ 0 ] ?? reviewed )?.width ) ||
		chosenWidth;
	function setWidth( next: Width ): void {
		setResized( reviewed );
		chooseWidth( next );
	}
	const [ wantedEdge, setEdge ] = usePreference< Edge >(
		'screenEdge',
		'side'
	);
	const [ page, setPage ] = useState< Document | null >( null );
	const [ lastPicked, setLastPicked ] = useState< Element >();
	const picked = lastPicked?.ownerDocument === page ? lastPicked : null;
	const canPreview = site.home.origin === window.location.origin;
	const hasChoiceOfEdge = useViewportMatch( 'large' ) && canPreview;
	const edge = hasChoiceOfEdge ? wantedEdge : 'bottom';

	useEffect( followText, [] );
	useEffect( showAtOnce, [] );
	useEffect( keepUp, [] );
	useEffect( () => listenForKeys( document ), [] );
	useEffect( () => ( page ? listenForKeys( page ) : undefined ), [ page ] );

	const onPage = useCallback(
		( doc: Document | null ): void => {
			setPage( doc );
			editor.problems.onNewPage();
		},
		[ editor ]
	);

	useGuide( framing.isLoading ? null : framing.doc );

	const showExample = useEvent( ( name: string, isAsked: boolean ): void => {
		const guide = framing.isLoading ? null : guideIn( framing.doc );
		if ( ! guide?.show( name ) && isAsked ) {
			framing.go( guideUrl( name ) );
		}
	} );

	function pick( element: Element ): void {
		setLastPicked( element );
		if ( choice.name !== 'block' ) {
			choice.show( 'block' );
		}
	}

	function pickAt( place: string ): void {
		const element = page && placesIn( page, true ).get( place );
		if ( element ) {
			element.scrollIntoView( { block: 'nearest' } );
			pick( element );
		}
	}

	const elementTab = lastPicked && {
		title: __( 'Element', 'kntnt-global-styles' ),
		content: (
			<ElementTab
				editor={ editor }
				element={ picked }
				onPick={ pick }
				onDevice={ setWidth }
				onShowText={ () => choice.show( 'code' ) }
			/>
		),
	};
	return (
		<div
			className={ `kntnt-global-styles-screen is-${ edge }${ canPreview ? '' : ' has-no-preview' }` }
		>
			{ canPreview ? (
				<SitePreview
					site={ site }
					framing={ framing }
					tools={
						<GuideButton
							address={ framing.address }
							home={ site.home }
							onGo={ framing.go }
						/>
					}
					theme={ editor.theme }
					width={ width }
					onWidth={ setWidth }
					picked={ choice.name === 'block' ? picked : null }
					onPick={ pick }
					onPage={ onPage }
				/>
			) : (
				<OtherOriginNotice site={ site } />
			) }
			<Dock
				edge={ edge }
				host="screen"
				editor={ editor }
				choice={ choice }
				frameButtons={
					hasChoiceOfEdge && (
						<EdgeButtons edge={ edge } onPress={ setEdge } />
					)
				}
			>
				<ExampleRequest.Provider
					value={ canPreview ? showExample : undefined }
				>
					<Contents
						editor={ editor }
						choice={ choice }
						rulesTab={ elementTab }
						onPick={ pickAt }
					/>
				</ExampleRequest.Provider>
			</Dock>
		</div>
	);
}
