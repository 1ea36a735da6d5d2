/**
 * Takes choices out of `:is()`, `:where()` and `:has()`. A selector keeps its weight.
 */
import type { CssNode, Selector } from 'css-tree';
import { applyChanges, type Change } from '../css/changes';
import { needsOneOf, weightOf } from '../css/edits/members';
import type { CssName } from '../css/needs';
import { argumentsOf, endOf, parseList, startOf } from '../css/selector';

/** Whether a selector selects nothing on a page that has none of some classes and ids. */
export const requires = ( selector: string, names: CssName[] ): boolean =>
	needsOneOf(
		selector,
		names.map( ( name ) => name.replace( /^\./, '' ) )
	);

const heaviestOf = ( choices: Selector[] ): number =>
	Math.max( ...choices.map( weightOf ) );

/** `choose` gives what a choice becomes, or nothing if it goes. */
function withChoices(
	selector: string,
	choose: ( choice: string ) => string | []
): string {
	const textOf = ( node: CssNode ): string =>
		selector.slice( startOf( node ), endOf( node ) ).trim();
	function change( node: CssNode ): Change | [] {
		if (
			node.type !== 'PseudoClassSelector' ||
			! /^(?:is|where|has)$/i.test( node.name )
		) {
			return [];
		}
		const choices = argumentsOf( node );
		const kept = choices.map( textOf ).flatMap( choose ).join( ', ' );
		const fewer = `:${ node.name }(${ kept })`;
		const keepsWeight =
			/^where$/i.test( node.name ) ||
			heaviestOf( parseList( kept ) ) === heaviestOf( choices );
		const insert = keepsWeight
			? fewer
			: `${ textOf( node ) }:where(${ fewer })`;
		return kept ? { from: startOf( node ), to: endOf( node ), insert } : [];
	}
	return applyChanges(
		selector,
		parseList( selector ).flatMap( ( each ) =>
			each.children.toArray().flatMap( change )
		)
	);
}

/** A selector for some names alone: `:where(h1, .title)` becomes `:where(.title)`. */
export const narrowed = ( selector: string, names: CssName[] ): string =>
	selector.includes( '(' ) && ! requires( selector, names )
		? withChoices( selector, ( choice ) => {
				const own = narrowed( choice, names );
				return requires( own, names ) ? own : [];
			} )
		: selector;

/** The rest of it: `:where(h1)`. */
export const without = ( selector: string, names: CssName[] ): string =>
	withChoices( selector, ( choice ) =>
		requires( choice, names ) ? [] : without( choice, names )
	);
