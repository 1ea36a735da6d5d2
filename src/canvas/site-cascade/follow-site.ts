import { select } from '@wordpress/data';
import { store } from '../../store';
import { CANVAS, canvasDocument } from '../../wordpress/canvas-document';
import { selectCore } from '../../wordpress/stores';
import { cascades } from './registry';
import { SiteCascade } from './site-cascade';
import { SitePage } from './site-page';

/** Core tells no one when it makes the canvas anew. */
const LOOK_MS = 250;

/** Whether the canvas has the content of the post that the editor was opened for, and not a pattern or template reached from it. */
function showsPostOf( url: string ): boolean {
	const editor = selectCore( 'core/editor' );
	return (
		editor?.getRenderingMode() === 'post-only' &&
		new URL( url ).searchParams.get( 'kntnt-global-styles-content' ) ===
			String( editor.getCurrentPostId() )
	);
}

/**
 * Keeps whatever canvas the editor has to the site's cascade.
 *
 * @return Stops doing so.
 */
export function followSite(): () => void {
	const own = select( store );
	// A block theme's canvas has the site's own rules, so its page has nothing to add.
	const url = own.getSite().isBlockTheme ? '' : own.getSite().markedPage;
	const stopping = new window.AbortController();
	let loaded: SitePage | undefined;
	let cascade: SiteCascade | undefined;

	function release(): void {
		if ( cascade ) {
			cascade.stop();
			cascades.delete( cascade.canvas.ownerDocument );
			cascade = undefined;
		}
	}

	function follow(): void {
		const doc = canvasDocument();
		const canvas = doc.querySelector( CANVAS );
		const page = loaded && showsPostOf( url ) ? loaded : undefined;
		if ( canvas === cascade?.canvas && page === cascade?.page ) {
			return;
		}
		release();
		if ( canvas ) {
			cascade = new SiteCascade( canvas, page );
			cascades.set( doc, cascade );
		}
	}

	if ( url ) {
		// Without the page, a class still beats the rules that name the editor.
		SitePage.load( url, stopping.signal ).then(
			( page ) => ( loaded = page ),
			() => {}
		);
	}
	follow();
	const timer = setInterval( follow, LOOK_MS );
	return () => {
		clearInterval( timer );
		stopping.abort();
		release();
	};
}
