/**
 * What a page's content must have for a change to show there. The server looks for it, and never gets the draft.
 */
import { membersOf, type Member, type Part } from '../css/selector';
import { isChanged } from './extent';
import type { Touched, WhatChanged } from './what-changed';

/** For one selector. The server goes by the classes if any content has one of them, and else by the texts. */
interface Clue {
	classes: string[];
	/** Pieces of HTML, such as `<th`. */
	texts: string[];
}

function textOf( { kind, name, value }: Part ): string | [] {
	switch ( kind ) {
		case 'tag':
			return /^(?:\*|html|body)$/.test( name ) ? [] : `<${ name }`;
		case 'id':
			return `"${ name }"`;
		case 'attribute':
			return value || ` ${ name }`;
		default:
			return [];
	}
}

function clueFor( { classes, parts }: Member ): Clue {
	const asked = parts.filter( ( { isNegated } ) => ! isNegated );
	// `main p` and `p` are on the same pages, and `<main` is in no content.
	const ofSubject = asked
		.filter( ( { isOfSubject } ) => isOfSubject )
		.flatMap( textOf );
	return {
		classes,
		texts: ofSubject.length ? ofSubject : asked.flatMap( textOf ),
	};
}

/** Every content has the empty text. */
const ANY_CONTENT: Clue = { classes: [], texts: [ '' ] };

/** Whether a rule's selectors, or the name that it defines, tell where it can show. Those of `:empty` and `@layer` do not. */
function isTraceable( rule: Touched ): boolean {
	if ( ! rule.selector ) {
		return /^@(?:(?:-\w+-)?keyframes|property|function)$/.test(
			rule.atRule
		);
	}
	return (
		rule.declarations.every( ( each ) => each.startsWith( '--' ) ) ||
		membersOf( rule.selector )
			.map( clueFor )
			.every( ( { classes, texts } ) => classes.length || texts.length )
	);
}

export function cluesOf( { touched, variables, isExplained }: WhatChanged ): {
	clues: Clue[];
	variables: string[];
} {
	const selectors = new Set(
		touched.flatMap( ( { selector } ) => selector || [] )
	);
	const clues = [ ...selectors ].flatMap( membersOf ).map( clueFor );
	if ( ! isExplained || ! touched.filter( isChanged ).every( isTraceable ) ) {
		clues.push( ANY_CONTENT );
	}
	const distinct = new Map(
		clues.map( ( clue ) => [ JSON.stringify( clue ), clue ] )
	);
	return { clues: [ ...distinct.values() ], variables };
}
