/**
 * A container's width follows the window's in ways that only the page knows, so the window is swept.
 */
import { styleOf } from '../cascade/style-of';
import type { Steps } from '../css/scan';
import { limitsIn } from '../css/widths';
import type { PageFrame } from '../real-page/page-frame';
import { NARROWEST } from '../real-page/scenes';

export const STEP = 20;
const WIDEST = 2000;

/** A container query as the media query that has the same limits. */
export const asMedia = ( condition: string ): string =>
	condition
		.replace( /^@container\s*(?:(?!not\b|style\()[\w-]+\s)?/i, '@media ' )
		.replaceAll( 'inline-size', 'width' );

function contentWidthOf( element: Element ): number {
	const { paddingLeft, paddingRight } = styleOf( element );
	return (
		element.clientWidth -
		parseFloat( paddingLeft ) -
		parseFloat( paddingRight )
	);
}

/** Window widths that, together with those that are `known`, put each container of a page in each range of some conditions. */
export function* containerWidths(
	frame: PageFrame,
	conditions: string[],
	known: number[]
): Steps< number[] > {
	const limits = conditions
		.filter( ( each ) => /^@container/i.test( each ) )
		.flatMap( ( each ) => limitsIn( asMedia( each ) ) )
		.map( ( [ , pixels ] ) => pixels );
	const containers = [
		...frame.doc.querySelectorAll( limits.length ? '*' : ':not(*)' ),
	].filter( ( element ) => styleOf( element ).containerType !== 'normal' );
	const sweep = Array.from(
		{ length: ( WIDEST - NARROWEST ) / STEP },
		( _, index ) => WIDEST - index * STEP
	);
	const seen = new Set< string >();
	const widths: number[] = [];
	for ( const width of containers.length ? [ ...known, ...sweep ] : [] ) {
		frame.setScreen( width );
		const before = seen.size;
		containers.forEach( ( container, index ) => {
			const size = contentWidthOf( container );
			seen.add(
				`${ index } ${ limits.map( ( limit ) => Math.sign( size - limit ) ) }`
			);
		} );
		if ( seen.size > before && ! known.includes( width ) ) {
			widths.push( width );
		}
		yield;
	}
	return widths;
}
