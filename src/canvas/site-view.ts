/**
 * The site as far as it can be told from a canvas. Where the post's real page has been loaded, it is that page
 * with the canvas's blocks in it. Otherwise it is the canvas without what only the editor has.
 */
import type { Stylesheet } from '../cascade/cascade';
import { rulesIn, type SheetRule } from '../cascade/sheet-rules';
import type { Outline } from '../css/outline';
import { membersOf, namesIn, type Member } from '../css/selector';
import { CANVAS } from '../wordpress/canvas-document';
import {
	isEditorSheet,
	needsEditor,
	unscoped,
} from '../wordpress/editor-styles';
import { isOurSheet } from './our-sheets';
import { siteCascadeIn } from './site-cascade/registry';

export interface SiteView {
	sheets: CSSStyleSheet[];
	/** Whether a rule of those sheets counts on the site. */
	counts: ( rule: SheetRule, member: Member ) => boolean;
	/** The canvas's element for each of its copies in the real page, if there is one. */
	originals?: Map< Element, Element >;
}

export const sheetsOf = ( doc: Document ): CSSStyleSheet[] =>
	[ ...doc.styleSheets ].filter( ( sheet ) => ! sheet.disabled );

/** Whether a rule of the canvas is one that the site may have too. */
export function isForVisitors(
	{ css }: SheetRule,
	{ element }: Member
): boolean {
	const [ member ] = membersOf( unscoped( element ) );
	return (
		isOurSheet( css.parentStyleSheet! ) ||
		( ! isEditorSheet( css.parentStyleSheet! ) &&
			! (
				member &&
				needsEditor( member.classes, namesIn( member, 'attribute' ) )
			) )
	);
}

/** In the site preview, the page is the site. */
export function siteViewOf( element: Element ): SiteView {
	const doc = element.ownerDocument;
	return (
		siteCascadeIn( doc )?.siteView() ?? {
			sheets: sheetsOf( doc ),
			counts: element.closest( CANVAS ) ? isForVisitors : () => true,
		}
	);
}

/** Sheets as the cascade takes them. With an `outline`, the working text stands in for what our own sheets have of it. */
export function stylesheetsOf(
	sheets: CSSStyleSheet[],
	outline?: Outline
): Stylesheet[] {
	const stylesheets = sheets.map( ( sheet ): Stylesheet => {
		const { rules, layers } = rulesIn( sheet );
		const isOurs = isOurSheet( sheet );
		return {
			isOurs,
			layers,
			rules:
				isOurs && outline
					? rules.filter( ( { isImported } ) => isImported )
					: rules,
		};
	} );
	// A canvas that has just been made may not have our text yet, and it then comes last.
	const place = sheets.findLastIndex( isOurSheet ) + 1 || sheets.length;
	return outline
		? stylesheets.toSpliced( place, 0, {
				isOurs: true,
				layers: outline.layers,
				outline,
			} )
		: stylesheets;
}
