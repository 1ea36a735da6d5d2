import { debounce } from '@wordpress/compose';
import { dispatch, select, subscribe } from '@wordpress/data';
import { store } from '../store';
import { fileUrl } from '../store/file-url';
import { canvasDocument } from '../wordpress/canvas-document';
import { mendHalfTyped } from '../css/half-typed';
import { readSheet } from '../css/sheet';
import { cssInSettings } from './keep-in-settings';
import { LiveSheets } from './live-css';

/** The code editor needs a key's whole task for a text this long, so the canvas takes the next. */
const LONG = 1_000_000;

/**
 * Shows the working text in the canvas at each key.
 *
 * Where the server has work to do on the text (a site's filter, old names, scoping for a canvas
 * without an iframe), its last answer stays, and the changed rules are laid over it.
 *
 * @return Stops doing so.
 */
export function showAtOnce(): () => void {
	const own = select( store );
	const getText = (): string => own.getText() ?? '';
	const live = new LiveSheets( fileUrl() );
	let sound = readSheet( getText() );
	let served = {
		source: own.getCanvasSource() ?? own.getPublished()?.css ?? '',
		css: own.getCanvasCss() ?? cssInSettings( select ) ?? '',
	};
	let seen: unknown[] = [];

	function show(): void {
		const text = getText();
		const css = own.isOpen() ? mendHalfTyped( sound, text ) : text;
		const sheet = readSheet( css, sound );
		sound = css === text ? sheet : sound;
		if ( own.getCanvasSource() === css ) {
			served = { source: css, css: own.getCanvasCss() ?? '' };
		}
		const needsServer = own.isFiltered() || canvasDocument() === document;
		dispatch( store ).showLive(
			needsServer ? live.over( served, sheet ) : live.whole( sheet )
		);
	}

	const showNext = debounce( show, 0 );

	function follow(): void {
		const now = [ getText(), own.getAnalysis(), own.isOpen() ];
		if ( now.some( ( value, index ) => value !== seen[ index ] ) ) {
			seen = now;
			( getText().length > LONG ? showNext : show )();
		}
	}

	follow();
	return subscribe( follow, store );
}
