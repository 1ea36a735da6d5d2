/**
 * Which elements and properties a draft can change, going by the rules as the browser reads them.
 */
import { propertiesToCompare } from '../real-page/looks';
import type { PageFrame } from '../real-page/page-frame';
import { rulesIn, type SheetRule } from '../cascade/sheet-rules';
import { changesBetween, type Entry } from './list-changes';
import { inAnyState } from '../css/selector';

export interface Reach {
	/** The selectors of the rules that differ. Only what they select, and what is inside that, can look otherwise. */
	selectors: string[];
	/** What those rules set, and what our other rules make of the changed variables. */
	properties: string[];
	/** The variables that may have another value. */
	variables: string[];
	/** Whether an animation has changed. The pages stand still, so one that fades an element in would seem to hide it. */
	isAnimated: boolean;
}

/** These act on elements that no changed rule selects. */
const FAR_REACHING =
	/@(?:import|layer|property|namespace)\b[^;{]*(?:\{[^{}]*\})?/gi;

function read( css: string ): ( SheetRule & Entry )[] {
	// A document without a window loads no import.
	const { head } = document.implementation.createHTMLDocument();
	const style = head.appendChild(
		Object.assign( document.createElement( 'style' ), { textContent: css } )
	);
	return rulesIn( style.sheet! ).rules.map( ( rule ) => ( {
		...rule,
		key: [
			rule.layer.join( '.' ).replace( /#\d+/g, '#' ),
			...rule.conditions,
			rule.selector,
		].join( '{' ),
		gist: rule.css.style.cssText,
	} ) );
}

const declaredIn = ( rules: SheetRule[] ): string[] => [
	...new Set( rules.flatMap( ( { css } ) => [ ...css.style ] ) ),
];

const usesAny = ( css: string, variables: Set< string > ): boolean =>
	[ ...css.matchAll( /--[\w\u0080-\uffff\\-]+/g ) ].some( ( [ name ] ) =>
		variables.has( name )
	);

export function reachOf( before: string, after: string ): Reach {
	const fresh = read( after );
	const changed = changesBetween( read( before ), fresh ).flatMap(
		( change ) => [ change.before ?? [], change.after ?? [] ].flat()
	);
	const [ was, is ] = [ before, after ].map( ( css ) =>
		css.match( FAR_REACHING )?.join().replace( /\s/g, '' )
	);
	const isFarReaching = was !== is;

	const variablesIn = ( rules: SheetRule[] ): Set< string > =>
		new Set(
			declaredIn( rules ).filter( ( name ) => name.startsWith( '--' ) )
		);
	let reached = changed;
	let variables = new Set< string >();
	while ( variables.size < variablesIn( reached ).size ) {
		const known = variablesIn( reached );
		variables = known;
		reached = [
			...changed,
			...fresh.filter( ( { gist } ) => usesAny( gist, known ) ),
		];
	}
	const declared = declaredIn( reached );
	return {
		selectors: [
			...new Set( [
				...changed.map( ( { selector } ) => selector ),
				...( isFarReaching ? [ ':root' ] : [] ),
			] ),
		],
		properties:
			isFarReaching || declared.includes( 'all' )
				? propertiesToCompare( [ ...fresh, ...changed ] )
				: declared.filter(
						( name ) =>
							! /^(?:--|transition|animation)/.test( name )
					),
		variables: [ ...variables ],
		isAnimated: changed.some( ( { gist } ) =>
			gist.includes( 'animation' )
		),
	};
}

/** The properties to compare on a page. The theme, a plugin or a block's own style may use a variable of ours too. */
export function propertiesOn(
	frame: PageFrame,
	{ properties, variables }: Reach
): string[] {
	const names = new Set( variables );
	const isUsedByPage = (): boolean =>
		[ ...frame.doc.querySelectorAll( '[style*="--"]' ) ].some( ( each ) =>
			usesAny( each.getAttribute( 'style' )!, names )
		);
	const theirs = names.size
		? frame
				.rulesOf( ( sheet ) => sheet !== frame.ourSheet )
				.filter( ( { css } ) => usesAny( css.style.cssText, names ) )
		: [];
	const isUsed = theirs.length > 0 || ( names.size > 0 && isUsedByPage() );
	return isUsed
		? [ ...new Set( [ ...properties, ...propertiesToCompare( theirs ) ] ) ]
		: properties;
}

/** What a selector selects in any state. One that the browser cannot run by itself may select anything. */
export function selectedIn( doc: Document, selector: string ): Element[] {
	try {
		return [ ...doc.querySelectorAll( inAnyState( selector ) ) ];
	} catch {
		return [ doc.documentElement ];
	}
}
