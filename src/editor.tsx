import { useSelect } from '@wordpress/data';
import domReady from '@wordpress/dom-ready';
import { createRoot, useEffect } from '@wordpress/element';
import { addFilter } from '@wordpress/hooks';
import { registerPlugin } from '@wordpress/plugins';
import {
	BlockChoices,
	BlockStyles,
	FieldChoices,
	SelectionChoices,
} from './choices/on-demand';
import { BodyPanel } from './class-selector/body-panel';
import { MultiSelectionPanel } from './class-selector/multi-selection-panel';
import { registerTextClasses } from './class-selector/text-classes';
import { withClassPanel } from './class-selector/with-class-panel';
import { EarlierDrafts } from './draft/earlier-drafts';
import { ErrorBoundary, reportError } from './ui/error-boundary';
import { Preview } from './canvas/preview';
import { store } from './store';
import { CopyMenuItem, watchPasting } from './transfer/entry';
import { ignoreCompositionKeys } from './wordpress/keys';
import { Launcher, MenuItem } from './workspace/launcher';
import { customizerNotices } from './wordpress/notices';
import { currentScreen } from './wordpress/screen';

function App(): JSX.Element {
	const canEdit = useSelect( ( select ) => select( store ).canEdit(), [] );
	const changesPickers = useSelect(
		( select ) =>
			select( store ).getSite().isPresetsOnly ||
			select( store ).getTokens().length > 0,
		[]
	);

	useEffect( () => {
		if ( changesPickers ) {
			import(
				/* webpackChunkName: "lazy-tokens" */ './tokens/pickers'
			).catch( reportError );
		}
	}, [ changesPickers ] );
	return (
		<>
			<ErrorBoundary>
				<Preview />
			</ErrorBoundary>
			<BlockStyles />
			<ErrorBoundary>{ canEdit && <EarlierDrafts /> }</ErrorBoundary>
			<ErrorBoundary>{ canEdit && <Launcher /> }</ErrorBoundary>
		</>
	);
}

addFilter(
	'editor.BlockEdit',
	'kntnt-global-styles/class-panel',
	withClassPanel( BlockChoices )
);

registerTextClasses( FieldChoices );
ignoreCompositionKeys();
watchPasting();

registerPlugin( 'kntnt-global-styles', {
	render: () => (
		<ErrorBoundary>
			<MenuItem />
			<CopyMenuItem />
			<MultiSelectionPanel />
			<SelectionChoices />
			<BodyPanel Choices={ FieldChoices } />
		</ErrorBoundary>
	),
} );

domReady( () => {
	if ( currentScreen() === 'customizer' ) {
		customizerNotices();
	}
	// A root of our own, since not every editor has a plugin area.
	createRoot(
		document.body.appendChild( document.createElement( 'div' ) )
	).render( <App /> );
} );
