import domReady from '@wordpress/dom-ready';
import { createRoot } from '@wordpress/element';
import { EarlierDrafts } from './draft/earlier-drafts';
import { keepBackup } from './draft/keep-backup';
import { Site } from './site-preview/site';
import { ErrorBoundary } from './ui/error-boundary';
import { moveRestRoot } from './wordpress/rest-root';
import { ignoreCompositionKeys } from './wordpress/keys';
import { Screen } from './workspace/screen';
import { ScreenNotices } from './workspace/screen-notices';

domReady( () => {
	const root = document.getElementById( 'kntnt-global-styles-screen' )!;
	if ( root.dataset.restRoot ) {
		moveRestRoot( root.dataset.restRoot );
	}
	const site = new Site( JSON.parse( root.dataset.site! ) );
	keepBackup();
	ignoreCompositionKeys();
	createRoot( root ).render(
		<>
			<ScreenNotices />
			<ErrorBoundary>
				<EarlierDrafts />
			</ErrorBoundary>
			<ErrorBoundary>
				<Screen site={ site } />
			</ErrorBoundary>
		</>
	);
} );
