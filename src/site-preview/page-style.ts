import { select, subscribe } from '@wordpress/data';
import { store } from '../store';

/**
 * Keeps the working text in a page, at the mark that stands where the published file would be linked.
 *
 * @return Stops doing so.
 */
export function showTextIn(
	doc: Document,
	findMark: () => Element | null
): () => void {
	const steady = doc.createElement( 'style' );
	const typed = doc.createElement( 'style' );

	function fill( style: HTMLStyleElement, css = '' ): void {
		if ( style.textContent !== css ) {
			style.textContent = css;
		}
	}

	function update(): void {
		const live = select( store ).getLiveCss();
		fill( steady, live?.steady );
		fill( typed, live?.typed );
	}

	// The page is still being parsed, and an observer runs before it is painted.
	const observer = new window.MutationObserver( place );
	function place(): void {
		const mark = findMark();
		if ( mark ) {
			observer.disconnect();
			mark.after( steady, typed );
		}
	}

	update();
	observer.observe( doc, { childList: true, subtree: true } );
	place();
	const stop = subscribe( update, store );
	return () => {
		stop();
		observer.disconnect();
	};
}
