import type { EditorStyle } from '../wordpress/stores';

/**
 * Moves a style to the end of a list, as ours comes after the theme's on the front end.
 * Returns the same list if there is nothing to do. With `css` null the style keeps its CSS.
 */
export function placeLast(
	styles: EditorStyle[],
	id: string,
	css: string | null
): EditorStyle[] {
	const own = styles.find( ( style ) => style.id === id );
	const wanted = css ?? own?.css;
	if ( ! own || ( own === styles.at( -1 ) && own.css === wanted ) ) {
		return styles;
	}
	return [
		...styles.filter( ( style ) => style !== own ),
		{ ...own, css: wanted },
	];
}
