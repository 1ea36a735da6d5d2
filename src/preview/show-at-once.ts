import { debounce } from '@wordpress/compose';
import { dispatch, select, subscribe } from '@wordpress/data';
import { store } from '../store';
import { canvasDocument } from '../wordpress/canvas-document';
import { mendHalfTyped } from '../css/half-typed';
import { cssInSettings } from './keep-in-settings';
import { changedRules, wholeText } from './live-css';

/** Restyling the canvas with a longer text would be felt between keys. */
const LARGE = 400_000;

const LARGE_PAUSE_MS = 600;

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
	const fileUrl = new URL( own.getFileUrl(), document.baseURI ).href;
	let sound = getText();
	let served = {
		source: own.getCanvasSource() ?? own.getPublished()?.css ?? '',
		css: own.getCanvasCss() ?? cssInSettings( select ) ?? '',
	};
	let seen: unknown[] = [];

	function show(): void {
		const text = getText();
		const css = own.isOpen() ? mendHalfTyped( sound, text ) : text;
		if ( css === text ) {
			sound = text;
		}
		if ( own.getCanvasSource() === css ) {
			served = { source: css, css: own.getCanvasCss() ?? '' };
		}
		const needsServer = own.isFiltered() || canvasDocument() === document;
		dispatch( store ).showLive(
			needsServer
				? changedRules( served, css, fileUrl )
				: wholeText( css, fileUrl )
		);
	}
	const later = debounce( show, LARGE_PAUSE_MS );

	function follow(): void {
		// The site preview has no CSS of ours until it is given some.
		const isBare = ! seen.length && ! served.css;
		const now = [ getText(), own.getAnalysis(), own.isOpen() ];
		if ( now.some( ( value, index ) => value !== seen[ index ] ) ) {
			seen = now;
			const canWait =
				getText().length > LARGE && own.isOpen() && ! isBare;
			( canWait ? later : show )();
		}
	}

	follow();
	const stop = subscribe( follow, store );
	return () => {
		stop();
		later.cancel();
	};
}
