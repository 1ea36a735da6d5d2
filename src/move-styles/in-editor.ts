import { OUR_MARK } from '../canvas/our-sheets';
import { siteCascadeIn } from '../canvas/site-cascade/registry';
import {
	changedProperties,
	followsLayout,
	lookOf,
	propertiesToCompare,
} from '../real-page/looks';
import { STILL } from '../real-page/page-frame';
import {
	ANY_BLOCK,
	RICH_TEXT,
	blockElement,
} from '../wordpress/canvas-document';
import { longhandsOfAll } from './movables';
import { lostClasses, type Pair } from './placing';
import type { Placed } from './write-css';

/** The elements that a block's settings may be on: not its inner blocks, nor the formats in its text. */
const ownElements = ( root: HTMLElement ): HTMLElement[] =>
	[ root, ...root.querySelectorAll< HTMLElement >( '*' ) ].filter(
		( each ) =>
			each.closest( ANY_BLOCK ) === root &&
			! each.matches( `${ RICH_TEXT } *` )
	);

/**
 * Whether the editor will show a block otherwise after a move, as when a placeholder lacks the
 * element that the class selects. The move is made on the canvas's elements and taken back at once.
 * The block's elements on the site, in `pairs`, tell what classes it loses.
 */
export function differsInEditor(
	clientId: string,
	pairs: Pair[],
	placed: Placed[],
	{ name, css }: { name: string; css: string }
): boolean {
	const root = blockElement( clientId );
	if ( ! root ) {
		return false;
	}
	const doc = root.ownerDocument;
	const own = ownElements( root );
	const written = own.map( ( each ) => ( {
		className: each.getAttribute( 'class' ),
		style: each.getAttribute( 'style' ),
	} ) );
	const longhands = longhandsOfAll(
		placed.flatMap( ( { declarations } ) => declarations )
	);
	const properties = propertiesToCompare( [] ).filter(
		( each ) => ! followsLayout( each ) || longhands.includes( each )
	);
	const looks = (): string[] =>
		[
			...own,
			...root.querySelectorAll( `:scope > ${ ANY_BLOCK }` ),
		].flatMap( ( each ) => lookOf( each, properties ) );

	const styles = [ STILL, OUR_MARK + css ].map( ( textContent ) =>
		Object.assign( doc.createElement( 'style' ), { textContent } )
	);
	doc.documentElement.append( ...styles );
	const before = looks();
	const lost = pairs.flatMap( lostClasses );
	for ( const each of own ) {
		each.classList.remove( ...lost );
		longhands.forEach( ( property ) =>
			each.style.removeProperty( property )
		);
	}
	root.classList.add( name );
	siteCascadeIn( doc )?.refresh();
	const after = looks();

	own.forEach( ( each, index ) => {
		restore( each, 'class', written[ index ]!.className );
		restore( each, 'style', written[ index ]!.style );
	} );
	// The old values must be computed while transitions are off.
	styles[ 1 ]!.remove();
	siteCascadeIn( doc )?.refresh();
	looks();
	styles[ 0 ]!.remove();
	return changedProperties( before, after, properties ).length > 0;
}

function restore( element: Element, name: string, value: string | null ): void {
	if ( value === null ) {
		element.removeAttribute( name );
	} else {
		element.setAttribute( name, value );
	}
}
