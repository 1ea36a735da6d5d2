/**
 * Finds the elements that a change of one part of a page can reach outside that part.
 *
 * To look at every element of a page takes longer than to load it. But an element's styles
 * follow from its markup, the rules that select it and its parent, so few need a look.
 */
import type { PageFrame } from './page-frame';
import type { SheetRule } from '../cascade/sheet-rules';
import { inAnyState, looksSideways } from '../css/selector';

const textOf = ( { ownerNode, href }: CSSStyleSheet ): string =>
	href ?? ownerNode?.textContent ?? '';

const keyOf = ( { selector, conditions, layer, css }: SheetRule ): string =>
	[ selector, conditions, layer, css.style.cssText ].join( '\n' );

/** The rules of a page's sheets that another page does not have word for word. */
function inChangedSheets( page: PageFrame, other: PageFrame ): SheetRule[] {
	const shared = new Set( [ ...other.doc.styleSheets ].map( textOf ) );
	return page.rulesOf( ( sheet ) => ! shared.has( textOf( sheet ) ) );
}

/** The rules that only the first page has. */
export function rulesOnlyIn( page: PageFrame, other: PageFrame ): SheetRule[] {
	const others = new Set( inChangedSheets( other, page ).map( keyOf ) );
	return inChangedSheets( page, other ).filter(
		( rule ) => ! others.has( keyOf( rule ) )
	);
}

export const sidewaysRules = ( page: PageFrame ): SheetRule[] =>
	page.rules.filter( ( { selector } ) => looksSideways( selector ) );

/** The elements of a page that a rule selects in any state. */
export function selectedBy( rule: SheetRule, { doc }: PageFrame ): Element[] {
	try {
		return [ ...doc.querySelectorAll( inAnyState( rule.selector ) ) ];
	} catch {
		return [];
	}
}

/** The elements around one and beside those. Rules that cannot be read, from other domains, may reach them. */
export function neighboursOf( element: Element ): Element[] {
	const { parentElement, nextElementSibling } = element;
	return [
		...( nextElementSibling ? [ nextElementSibling ] : [] ),
		...( parentElement
			? [ parentElement, ...neighboursOf( parentElement ) ]
			: [] ),
	];
}
