import { tokenLinesIn } from '../css/design-tokens';
import { readSheet } from '../css/sheet';
import type { Review } from '../store/review-types';
import type { RuleChange } from './what-changed';

/** Each token's line without its label, which styles nothing, and where it is. */
const linesIn = ( text: string ): Map< string, number > =>
	new Map(
		( text.includes( '@token' )
			? tokenLinesIn( readSheet( text ) )
			: []
		).map( ( { kind, names, from } ) => [
			`@token ${ kind } ${ text.slice( names.from, names.to ) }`,
			from,
		] )
	);

/** The tokens that come and go. The published file has rules for each. */
export function tokenChangesOf(
	texts: Pick< Review, 'published' | 'draft' >
): RuleChange[] {
	const [ before, after ] = [
		linesIn( texts.published ),
		linesIn( texts.draft ),
	];

	return [
		...[ ...before.keys() ]
			.filter( ( label ) => ! after.has( label ) )
			.map( ( label ): RuleChange => ( {
				kind: 'removed',
				label,
				classes: [],
			} ) ),
		...[ ...after ]
			.filter( ( [ label ] ) => ! before.has( label ) )
			.map( ( [ label, from ] ): RuleChange => ( {
				kind: 'added',
				label,
				from,
				classes: [],
			} ) ),
	];
}
