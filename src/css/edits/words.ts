/**
 * Edits that change words inside statements, and leave the statements where they are.
 */
import { inOrder, shifted, type Change } from '../changes';
import { countBefore, statementsIn, type Sheet } from '../sheet';
import { T, tokensOf } from '../tokens';
import type { Edit } from './gate';
import { namesAfterRename, tokenLinesIn } from '../design-tokens';

/** Names the statements whose own text some changes touch. */
export function replacingWords( sheet: Sheet, changes: Change[] ): Edit {
	const named = changes.flatMap( ( { from, to } ) =>
		sheet.statements
			.slice(
				Math.max( 0, countBefore( sheet, from ) - 1 ),
				countBefore( sheet, to + 1 )
			)
			.filter(
				( each ) =>
					from <= ( each.block?.brace ?? each.to ) ||
					! ( each.block || each.isEnded )
			)
	);
	// A misspelt at-rule's block is read in another way once the name is right.
	const inside = named.flatMap( ( each ) =>
		each.block?.content === 'declarations'
			? statementsIn( sheet, each )
			: []
	);
	return {
		changes,
		named: [ ...named, ...inside ],
		isWithinStatements: true,
	};
}

/** Renames a variable wherever it is a name, and in its token's line. Other comments, strings and classes stay. */
export function renamingVariable(
	sheet: Sheet,
	name: string,
	insert: string
): Edit {
	const changes = sheet.statements
		.filter( ( { text } ) => text.includes( name ) )
		.flatMap( ( { text, from: start } ) =>
			tokensOf( text )
				.filter(
					( token ) =>
						token.type === T.Ident &&
						token.text === name &&
						text[ token.from - 1 ] !== '.'
				)
				.map( ( { from, to } ) =>
					shifted( { from, to, insert }, start )
				)
		);
	const tokens = tokenLinesIn( sheet );

	// Content that has the name may belong to a token that was renamed before.
	const isClaimed = tokens.some(
		( { variable, firstName } ) => firstName === name && variable !== name
	);
	const lines = tokens
		.filter( ( { variable } ) => variable === name )
		.map( ( { names, firstName } ) => ( {
			...names,
			insert:
				isClaimed && firstName === name
					? insert
					: namesAfterRename( firstName, insert ),
		} ) );

	return replacingWords( sheet, inOrder( [ ...lines, ...changes ] ) );
}
