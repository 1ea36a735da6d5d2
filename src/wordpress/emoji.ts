/**
 * In a browser that lacks the newest emoji, WordPress swaps them for images in any text that is added to the page.
 */

/** WordPress leaves out an element with this class, but not what is added inside it later. */
export const NO_EMOJI = 'wp-exclude-emoji';

interface Twemoji {
	parse: ( what: unknown, how?: unknown ) => unknown;
}

let wrapped: Twemoji | undefined;

function wrapParser(): void {
	const { twemoji } = window as { twemoji?: Twemoji };
	if ( ! twemoji || twemoji === wrapped ) {
		return;
	}
	wrapped = twemoji;
	const { parse } = twemoji;
	const ours = `[class*="kntnt-global-styles"] .${ NO_EMOJI }, style`;
	twemoji.parse = ( what, how ) =>
		what instanceof window.Element && what.closest( ours )
			? what
			: parse.call( twemoji, what, how );
}

/** Keeps the swap out of our elements with that class, and out of CSS in the page. Its script may come later. */
export function keepEmojiAsText(): void {
	wrapParser();
	document.addEventListener( 'load', wrapParser, true );
}
