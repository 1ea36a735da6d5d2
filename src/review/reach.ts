/**
 * Which elements and properties a draft can change, going by the rules as the browser reads them.
 */
import { propertiesToCompare } from '../real-page/looks';
import { rulesIn, stateless, type SheetRule } from '../real-page/sheet-rules';
import { changesBetween, type Entry } from './list-changes';

export interface Reach {
	/** The selectors of the rules that differ. Only what they select, and what is inside that, can look otherwise. */
	selectors: string[];
	properties: string[];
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

export function reachOf( before: string, after: string ): Reach {
	const fresh = read( after );
	const changed = changesBetween( read( before ), fresh ).flatMap(
		( change ) => [ change.before ?? [], change.after ?? [] ].flat()
	);
	const [ was, is ] = [ before, after ].map( ( css ) =>
		css.match( FAR_REACHING )?.join().replace( /\s/g, '' )
	);
	const setsVariable = changed.some( ( { gist } ) =>
		/(?:^|; )--/.test( gist )
	);
	return {
		selectors: [
			...new Set( [
				...changed.map( ( { selector } ) => selector ),
				...( was === is ? [] : [ ':root' ] ),
			] ),
		],
		properties: propertiesToCompare(
			was !== is
				? fresh.concat( changed )
				: changed.concat(
						fresh.filter(
							( { gist } ) =>
								setsVariable && gist.includes( 'var(' )
						)
					)
		),
		isAnimated: changed.some( ( { gist } ) =>
			gist.includes( 'animation' )
		),
	};
}

/** What a selector selects in any state. One that the browser cannot run by itself may select anything. */
export function selectedIn( doc: Document, selector: string ): Element[] {
	try {
		return [ ...doc.querySelectorAll( stateless( selector ) ) ];
	} catch {
		return [ doc.documentElement ];
	}
}
