import { canvasDocument } from '../wordpress/canvas-document';

/** A class in a selector as the browser prints it, which is as CSS.escape() spells it. */
const CLASS = /"(?:[^"\\]|\\.)*"|\.((?:\\[\da-f]+ |\\.|[\w\u0080-\uffff-])+)/g;

type AnyRule = Partial<
	CSSStyleRule & CSSImportRule & { start: string; end: string }
>;

type RulesByClass = Map< string, AnyRule[] >;

const scanned = new WeakMap< CSSStyleSheet, RulesByClass >();

function collect( rules: CSSRuleList, found: RulesByClass ): void {
	for ( const rule of rules as Iterable< AnyRule > ) {
		for ( const [
			,
			name = '',
		] of `${ rule.selectorText } ${ rule.start } ${ rule.end }`.matchAll(
			CLASS
		) ) {
			const named = found.get( name ) ?? [];
			named.push( rule );
			found.set( name, named );
		}
		const inner = rule.styleSheet
			? readable( rule.styleSheet )
			: rule.cssRules;
		if ( inner ) {
			collect( inner, found );
		}
	}
}

function readable( sheet: CSSStyleSheet ): CSSRuleList | undefined {
	try {
		return sheet.cssRules;
	} catch {
		// The browser hides the rules of a stylesheet from another origin.
		return undefined;
	}
}

function scan( sheet: CSSStyleSheet ): RulesByClass {
	let found = scanned.get( sheet );
	if ( ! found ) {
		found = new Map();
		const rules = readable( sheet );
		if ( rules ) {
			collect( rules, found );
			scanned.set( sheet, found );
		}
	}
	return found;
}

/** Has a sheet read anew, as when its imports have come. */
export const forget = ( sheet: CSSStyleSheet ): boolean =>
	scanned.delete( sheet );

/** The rules in the canvas that name a class. */
export const rulesOf = ( name: string ): AnyRule[] =>
	[ ...canvasDocument().styleSheets ].flatMap(
		( sheet ) => scan( sheet ).get( window.CSS.escape( name ) ) ?? []
	);

/** What a class does, a declaration to a line. Rules for its states and parts count only if it has no plain one. */
export function declarationsOf( name: string ): string {
	const rules = rulesOf( name ).filter( ( { style } ) => style?.length );
	const isPlain = ( { selectorText = '', parentRule }: AnyRule ): boolean =>
		! parentRule &&
		selectorText
			.split( ',' )
			.some(
				( each ) =>
					each.replace(
						/^\s*(?::where\(\.editor-styles-wrapper\) |:is\()?/,
						''
					) === `.${ window.CSS.escape( name ) }`
			);
	const lines = rules.some( isPlain )
		? rules
				.filter( isPlain )
				.flatMap( ( { style } ) => style!.cssText.split( /(?<=;) / ) )
		: rules.map(
				( { selectorText, style } ) =>
					`${ selectorText } { ${ style!.cssText } }`
			);
	return [ ...new Set( lines ) ].join( '\n' );
}
