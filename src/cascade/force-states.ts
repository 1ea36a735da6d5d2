/**
 * Forces states on an element by widening the selectors of the canvas's style rules.
 * Neither the rules' weight and order nor any element changes, so nothing can reach the content.
 */
import { withPseudoClasses } from '../css/selector-words';
import { rulesIn } from './sheet-rules';

export const STATES = [ ':hover', ':focus', ':active' ] as const;

export type State = ( typeof STATES )[ number ];

export type Force = ( selector: string ) => string;

/**
 * Makes a selector match as if the states were on. As with a real pointer, ancestors are hovered too.
 * `self` selects the element alone, and `parts` what it is made of, such as a button's link.
 */
export function forcing( states: State[], self: string, parts: string ): Force {
	if ( ! states.length ) {
		return ( selector ) => selector;
	}
	return ( selector ) =>
		withPseudoClasses( selector, ( text ) => {
			const state = text.replace(
				/^:focus-(?:visible|within)$/,
				':focus'
			) as State;
			if ( ! states.includes( state ) ) {
				return undefined;
			}
			const reachesUp = state !== ':focus' || text === ':focus-within';
			return `:is(${ text },:where(${ self },${ parts }${ reachesUp ? `,:has(${ self })` : '' }))`;
		} );
}

/**
 * Forces the states in a page's sheets, but for those that are `spared`.
 *
 * @return Takes the force off again.
 */
export function forceIn(
	doc: Document,
	force: Force,
	isSpared: ( sheet: CSSStyleSheet ) => boolean = () => false
): () => void {
	const done = new WeakSet< CSSStyleSheet >();
	let undos: { sheet: CSSStyleSheet; undo: () => void }[] = [];

	function widenNewSheets(): void {
		undos = undos.filter( ( { sheet } ) => sheet.ownerNode );
		for ( const sheet of doc.styleSheets ) {
			if ( done.has( sheet ) || isSpared( sheet ) ) {
				continue;
			}
			done.add( sheet );
			// Reading them first keeps the true selectors for the verdicts.
			for ( const { css, written } of rulesIn( sheet ).rules ) {
				const forced = force( written );
				if ( forced !== written ) {
					css.selectorText = forced;
					undos.push( {
						sheet,
						undo: () => ( css.selectorText = written ),
					} );
				}
			}
		}
	}

	// An observer runs before the next paint, so the state holds while the text is typed.
	const observer = new window.MutationObserver( widenNewSheets );
	observer.observe( doc, {
		childList: true,
		characterData: true,
		subtree: true,
	} );
	widenNewSheets();
	return () => {
		observer.disconnect();
		undos.forEach( ( { undo } ) => undo() );
	};
}
