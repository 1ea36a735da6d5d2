import { select, subscribe } from '@wordpress/data';
import { StyleRow } from '../canvas/style-row';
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
	const row = new StyleRow( doc );
	let mark: Element | null = null;

	function update(): void {
		const live = select( store ).getLiveCss();
		const before = select( store ).getShownPage()?.before;
		const working = live ? [ live.first, ...live.rest ] : [];
		mark ??= findMark();
		if ( mark ) {
			observer.disconnect();
			row.show( typeof before === 'string' ? [ before ] : working, mark );
		}
	}

	// The page is still being parsed, and an observer runs before it is painted.
	const observer = new window.MutationObserver( update );
	observer.observe( doc, { childList: true, subtree: true } );
	update();
	const stop = subscribe( update, store );
	return () => {
		stop();
		observer.disconnect();
	};
}
