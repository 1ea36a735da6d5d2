/**
 * The style rules of a page or the canvas, as the browser has read them.
 */
import { TOP_LEVEL, enter, layersNamed, type Nesting } from '../css/nesting';

export interface SheetRule extends Nesting {
	css: CSSStyleRule;
	/** Its own selector, before any state was forced. */
	written: string;
	/** Whether an `@import` brought it. */
	isImported: boolean;
}

export interface SheetRules {
	rules: SheetRule[];
	layers: string[][];
}

function readableRules( sheet: CSSStyleSheet | null ): Iterable< CSSRule > {
	try {
		return sheet?.cssRules ?? [];
	} catch {
		// The browser hides the rules of a stylesheet from another origin.
		return [];
	}
}

/** The at-rule that opens a grouping rule. Its cssText would print all that is inside too. */
function preludeOf( rule: CSSRule ): string | undefined {
	const { conditionText, name } = rule as CSSConditionRule &
		CSSLayerBlockRule;
	// A frame is another window, with classes of its own.
	switch ( rule.constructor.name ) {
		case 'CSSMediaRule':
			return `@media ${ conditionText }`;
		case 'CSSSupportsRule':
			return `@supports ${ conditionText }`;
		case 'CSSContainerRule':
			return `@container ${ conditionText }`;
		case 'CSSLayerBlockRule':
			return `@layer ${ name }`;
		case 'CSSScopeRule':
			return rule.cssText.split( '{', 1 )[ 0 ]!.trim();
		default:
			return undefined;
	}
}

function collect(
	list: Iterable< CSSRule >,
	around: Nesting,
	found: SheetRules,
	isImported: boolean
): void {
	function inside( outer: Nesting, prelude: string ): Nesting {
		const nesting = enter( outer, prelude );
		if ( nesting.layer !== outer.layer ) {
			found.layers.push( nesting.layer );
		}
		return nesting;
	}

	for ( const rule of list ) {
		const kind = rule.constructor.name;
		if ( kind === 'CSSStyleRule' || kind === 'CSSNestedDeclarations' ) {
			const css = rule as CSSStyleRule;
			const written = css.selectorText ?? '';
			const nesting = written ? enter( around, written ) : around;
			found.rules.push( { ...nesting, css, written, isImported } );
			collect( css.cssRules ?? [], nesting, found, isImported );
		} else if ( kind === 'CSSImportRule' ) {
			const { layerName, media, styleSheet } = rule as CSSImportRule;
			const preludes = [
				layerName === null ? '' : `@layer ${ layerName }`,
				media.mediaText && `@media ${ media.mediaText }`,
			];
			const nesting = preludes.filter( Boolean ).reduce( inside, around );
			collect( readableRules( styleSheet ), nesting, found, true );
		} else if ( kind === 'CSSLayerStatementRule' ) {
			const { nameList } = rule as CSSLayerStatementRule;
			found.layers.push(
				...layersNamed( `@layer ${ nameList.join() }`, around )
			);
		} else {
			const prelude = preludeOf( rule );
			if ( prelude ) {
				collect(
					( rule as CSSGroupingRule ).cssRules,
					inside( around, prelude ),
					found,
					isImported
				);
			}
		}
	}
}

const known = new WeakMap< CSSStyleSheet, SheetRules >();

/** A style element gets a new sheet when its text changes, so each sheet is read once. */
export function rulesIn( sheet: CSSStyleSheet ): SheetRules {
	let found = known.get( sheet );
	if ( ! found ) {
		const media = sheet.media.mediaText.replace( /^all$/, '' );
		found = { rules: [], layers: [] };
		collect(
			readableRules( sheet ),
			media ? enter( TOP_LEVEL, `@media ${ media }` ) : TOP_LEVEL,
			found,
			false
		);
		known.set( sheet, found );
	}
	return found;
}

/** A selector from the CSSOM, for its elements in any state and without their pseudo-elements. */
export const stateless = ( selector: string ): string =>
	selector.replace(
		/::[\w-]+(?:\([^()]*\))?|:not\(:(?:hover|active|focus[\w-]*)\)|(?<!\\):(?:hover|active|focus[\w-]*)(?![\w-])/g,
		':is(*)'
	);
