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

/** After this long without a key, the user is no longer typing. */
const PAUSE_MS = 2000;

/**
 * Shows the working text in the canvas at each key, until the page is left. What is half-typed
 * is closed off only while the user types. Otherwise the canvas shows what visitors would get.
 *
 * Where the server has work to do on the text (a site's filter, old names, scoping for a canvas
 * without an iframe), its last answer stays, and the changed rules are laid over it.
 */
export function showAtOnce(): void {
	const own = select( store );
	const getText = (): string => own.getText() ?? '';
	const live = new LiveSheets( fileUrl() );
	let sound = readSheet( getText() );
	let served = own.getServed() ?? {
		source: own.getPublished()?.css ?? '',
		css: cssInSettings( select ) ?? '',
	};
	let seen: unknown[] = [];

	const mayMend = (): boolean => own.isTyping() && ! own.getShownPage();
	const atPause = debounce(
		() => own.isTyping() && dispatch( store ).pauseTyping(),
		PAUSE_MS
	);

	function show(): void {
		const text = getText();
		const css = mayMend() ? mendHalfTyped( sound, text ) : text;
		const sheet = readSheet( css, sound );
		sound = css === text ? sheet : sound;
		const latest = own.getServed();
		served = latest?.source === css ? latest : served;
		const needsServer = own.isFiltered() || canvasDocument() === document;
		dispatch( store ).showLive(
			needsServer
				? live.over( served, sheet )
				: live.whole( sheet, own.getTokenCss() )
		);
	}

	const showNext = debounce( show, 0 );

	function follow(): void {
		const now = [ getText(), own.getAnalysis(), mayMend() ];
		if ( now.some( ( value, index ) => value !== seen[ index ] ) ) {
			if ( getText() !== seen[ 0 ] ) {
				atPause();
			}
			seen = now;
			( getText().length > LONG ? showNext : show )();
		}
	}

	follow();
	subscribe( follow, store );
}
