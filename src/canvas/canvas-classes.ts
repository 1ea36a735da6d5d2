import { walkRules, type AnyRule } from '../cascade/walk-rules';
import { canvasDocument } from '../wordpress/canvas-document';

/** A class in a selector as the browser prints it, which is as CSS.escape() spells it. */
const CLASS = /"(?:[^"\\]|\\.)*"|\.((?:\\[\da-f]+ |\\.|[\w\u0080-\uffff-])+)/g;

type RulesByClass = Map< string, AnyRule[] >;

const scanned = new WeakMap< CSSStyleSheet, RulesByClass >();

function scan( sheet: CSSStyleSheet ): RulesByClass {
	const found: RulesByClass = scanned.get( sheet ) ?? new Map();
	if ( ! scanned.has( sheet ) ) {
		scanned.set( sheet, found );
		walkRules( sheet, true, ( rule ) => {
			const selectors = `${ rule.selectorText } ${ rule.start } ${ rule.end }`;
			for ( const [ , name = '' ] of selectors.matchAll( CLASS ) ) {
				found
					.set( name, found.get( name ) ?? [] )
					.get( name )!
					.push( rule );
			}
			return true;
		} );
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
