import { walkRules, type AnyRule } from '../real-page/walk-rules';
import { CANVAS_SCOPE, canvasDocument } from '../wordpress/canvas-document';

/** A class in a selector as the browser prints it, which is as CSS.escape() spells it. */
const CLASS = /"(?:[^"\\]|\\.)*"|\.((?:\\[\da-f]+ |\\.|[\w\u0080-\uffff-])+)/g;

const MOST_DECLARATIONS = 6;
const LONG_TAIL = /^(.{70}).+/s;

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

/** What a class does, a declaration to a line. Rules for its states and parts count only if it has no plain one. */
export function declarationsOf( name: string ): string {
	const rules = rulesOf( name ).filter( ( { style } ) => style?.length );
	const isPlain = ( { selectorText = '', parentRule }: AnyRule ): boolean =>
		! parentRule &&
		selectorText
			.split( ',' )
			.some(
				( each ) =>
					each
						.replace( CANVAS_SCOPE, '' )
						.replace( /^\s*(?::is\()?/, '' ) ===
					`.${ window.CSS.escape( name ) }`
			);
	const plain = rules.filter( isPlain );
	const lines = new Set< string >();
	let count = 0;
	for ( const { selectorText = '', style } of plain.length ? plain : rules ) {
		const indent = plain.length ? '' : '  ';
		for ( const declaration of style!.cssText.split( /(?<=;) / ) ) {
			if ( ++count > MOST_DECLARATIONS ) {
				return [ ...lines, '…' ].join( '\n' );
			}
			if ( indent ) {
				lines.add(
					selectorText.replaceAll( `${ CANVAS_SCOPE } `, '' )
				);
			}
			lines.add( indent + declaration.replace( LONG_TAIL, '$1…' ) );
		}
	}
	return [ ...lines ].join( '\n' );
}
