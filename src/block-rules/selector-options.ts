/**
 * The selectors that a new rule for an element can have, from this one alone to all of its kind.
 */
import { selectorOf } from '../css/spelling';
import { mayBeDerived } from '../wordpress/core-classes';
import { isEditorClass } from '../wordpress/editor-styles';
import { tellingClass } from '../wordpress/element-name';
import { lineOf } from './cascades';

export interface SelectorOption {
	selector: string;
	/** How many elements of the page it selects. */
	count: number;
}

const MOST = 5;

const LANDMARK = 'header, footer, main, nav, aside';

/** A number in a name tells of one copy, and may be another tomorrow. */
const isStable = ( name: string ): boolean => !! name && ! /\d/.test( name );

const isCoreScope = ( scope: string ): boolean =>
	mayBeDerived( scope.replace( /^(?:h\d)?\./, '' ) );

/** What tells an element from others, the most general first. */
function namesOf(
	element: Element,
	className = tellingClass(
		element,
		( name ) => isEditorClass( name ) || ! isStable( name )
	)
): string[] {
	const id = element.getAttribute( 'id' ) ?? '';
	const own = className ? selectorOf( className ) : '';
	return [
		own || element.localName,
		...( own && element.matches( `${ LANDMARK }, h1, h2, h3, h4, h5, h6` )
			? [ element.localName + own ]
			: [] ),
		// WordPress makes the id of its skip link's target.
		...( isStable( id ) && ! id.startsWith( 'wp--' )
			? [ `#${ window.CSS.escape( id ) }` ]
			: [] ),
	];
}

/** The narrowest comes first. Of two with one count, that is the one that says where, since it selects less on other pages. `className` is the class to go by. */
export function selectorOptions(
	element: Element,
	className?: string
): SelectorOption[] {
	const kinds = namesOf( element, className );
	const around = lineOf( element.parentElement ).filter(
		( each ) => ! each.matches( 'html, body' )
	);
	// A bare `div` says nothing of where something is.
	const scopeOf = ( each: Element ): string[] =>
		namesOf( each )
			.slice( -1 )
			.filter(
				( name ) => name !== each.localName || each.matches( LANDMARK )
			);
	const landmark = around.findLast( ( each ) => each.matches( LANDMARK ) );
	const [ outer ] = landmark ? scopeOf( landmark ) : [];
	// By itself, a class such as `.wp-block-column` would reach far on other pages.
	const scopes = around
		.flatMap( scopeOf )
		.filter( ( scope ) => ! outer || ! isCoreScope( scope ) );
	const inLandmark = around
		.slice( 0, Math.max( 0, around.indexOf( landmark! ) ) )
		.flatMap( scopeOf );
	const [ kind, ...narrowKinds ] = kinds as [ string ];
	const optionOf = ( selector: string ): SelectorOption => ( {
		selector,
		count: element.ownerDocument.querySelectorAll( selector ).length,
	} );
	const placed = [
		...narrowKinds,
		...[
			...scopes,
			...inLandmark.map( ( scope ) => `${ outer } ${ scope }` ),
		].map( ( scope ) => `${ scope } ${ kind }` ),
	].map( optionOf );
	const distinct = placed.filter(
		( { count }, index ) =>
			placed.findIndex( ( each ) => each.count === count ) === index
	);
	const ofLandmark =
		outer &&
		! distinct.some(
			( { selector } ) => selector === `${ outer } ${ kind }`
		)
			? [ optionOf( `${ outer } ${ kind }` ) ]
			: [];
	const narrow = [ ...distinct, ...ofLandmark ]
		.sort( ( a, b ) => a.count - b.count )
		.slice( 0, MOST - 1 );
	// A class that was asked for by name, and that only this element has, needs no more.
	const all = optionOf( kind );
	return className && all.count === 1
		? [ all, ...narrow ]
		: [ ...narrow, all ];
}
