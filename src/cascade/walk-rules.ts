/** Any rule of the CSSOM. A frame is another window with classes of its own, so `instanceof` cannot tell them apart. */
export type AnyRule = CSSRule &
	Partial<
		CSSStyleRule &
			CSSImportRule &
			CSSConditionRule &
			CSSLayerBlockRule &
			CSSLayerStatementRule & { start: string; end: string }
	>;

function rulesOf( holder: CSSStyleSheet | AnyRule ): Iterable< AnyRule > {
	try {
		return holder.cssRules ?? [];
	} catch {
		// The browser hides the rules of a stylesheet from another origin.
		return [];
	}
}

/**
 * Visits the rules of a sheet as the browser has read them, imported and nested ones too.
 * What `visit` gives for a rule is passed to those inside it, and nothing skips them.
 */
export function walkRules< Around >(
	holder: CSSStyleSheet | AnyRule,
	around: Around,
	visit: ( rule: AnyRule, outer: Around ) => Around | undefined
): void {
	for ( const rule of rulesOf( holder ) ) {
		const inner = visit( rule, around );
		if ( inner !== undefined ) {
			walkRules( rule.styleSheet ?? rule, inner, visit );
		}
	}
}
