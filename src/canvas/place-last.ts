/**
 * Under a block theme the site prints our stylesheet last, while the editor adds each block's rules after all
 * that it is given. So `<style>` elements of our own are kept last in every canvas, which reaches the Style Book too.
 * Under a classic theme the site has ours, then Additional CSS, then each block's rules, as `settings.styles` gives them.
 */
import type { EditorStyle } from '../wordpress/stores';

/**
 * Moves the styles whose ids start with `id` to the end of a list, as ours come after the theme's on the front end.
 * The one with that very id gets `css`, unless it is null. Returns the same list if there is nothing to do.
 */
export function placeLast(
	styles: EditorStyle[],
	id: string,
	css: string | null
): EditorStyle[] {
	const isOurs = ( style: EditorStyle ): boolean =>
		String( style.id ).startsWith( id );
	const updated = ( style: EditorStyle ): EditorStyle =>
		style.id === id && css !== null && css !== style.css
			? { ...style, css }
			: style;
	const placed = [
		...styles.filter( ( style ) => ! isOurs( style ) ),
		...styles.filter( isOurs ).map( updated ),
	];
	return placed.every( ( style, index ) => style === styles[ index ] )
		? styles
		: placed;
}
