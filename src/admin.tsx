import domReady from '@wordpress/dom-ready';
import { createRoot } from '@wordpress/element';
import { DraftKeeper } from './draft/draft-keeper';
import { Site } from './site-preview/site';
import { ErrorBoundary } from './ui/error-boundary';
import { moveRestRoot } from './wordpress/api';
import { Screen } from './workspace/screen';
import { ScreenNotices } from './workspace/screen-notices';

domReady( () => {
	const root = document.getElementById( 'kntnt-global-styles-screen' )!;
	if ( root.dataset.restRoot ) {
		moveRestRoot( root.dataset.restRoot );
	}
	const site = new Site( JSON.parse( root.dataset.site! ) );
	// If the workspace fails, what was typed in it is still backed up.
	createRoot( root ).render(
		<>
			<ScreenNotices />
			<ErrorBoundary>
				<DraftKeeper />
			</ErrorBoundary>
			<ErrorBoundary>
				<Screen site={ site } />
			</ErrorBoundary>
		</>
	);
} );
