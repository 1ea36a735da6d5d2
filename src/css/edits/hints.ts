/**
 * Writes and rewrites hints.
 */
import { hintsIn, type Hint } from '../annotations';
import { inserting, type Change } from '../changes';
import { classesOf } from '../classes';
import { parentsOf, type Sheet } from '../sheet';
import { hintComment } from '../spelling';
import { appending } from './append';
import type { Edit } from './gate';
import { isUnderTerms } from './groups';

/** A description as it stands after the name. It can neither end the comment nor leave its line. */
function afterName( description: string ): string {
	const safe = description
		.replace( /\s+/g, ' ' )
		.replace( /\*(?=\/)/g, '* ' )
		.trim();
	return safe && ` | ${ safe }${ safe.endsWith( '*' ) ? ' ' : '' }`;
}

/** A comment with one hint. */
export const newHint = ( name: string, description: string ): string =>
	`${ hintComment( name ).slice( 0, -' */'.length ) }${ afterName( description ) } */`;

/** Puts what `newHint` gave on the line after a hint: in the same comment, if that goes on. */
export function hintAfter(
	{ comment, from, to }: Hint,
	added: string
): Change {
	if ( ! comment.text.slice( to - comment.from ).includes( '\n' ) ) {
		return inserting( comment.to, `\n${ added }` );
	}
	const lead = comment.text
		.slice( 0, from - comment.from )
		.split( '\n' )
		.at( -1 )!
		.replace( '/*', ' *' );
	return inserting(
		to,
		`\n${ lead }${ added.slice( '/* '.length, -' */'.length ) }`
	);
}

/** Gives a class a description. The last hint counts, and a class without one gets it before its first rule. */
export function describing(
	sheet: Sheet,
	name: string,
	description: string
): Edit {
	const hint = hintsIn( sheet ).findLast( ( each ) => each.name === name );
	if ( hint ) {
		const change = {
			from: hint.nameEnd,
			to: hint.to,
			insert: afterName( description ),
		};
		return {
			changes: [ change ],
			named: [ hint.holder ],
			isWithinStatements: true,
		};
	}
	const line = `${ newHint( name, description ) }\n`;
	const first = sheet.statements.find( ( each ) =>
		classesOf( each ).some( ( mention ) => mention.name === name )
	);
	const at = first && ( parentsOf( first )[ 0 ] ?? first ).from;
	return at === undefined || isUnderTerms( sheet, at )
		? appending( sheet, line )
		: { changes: [ inserting( at, line ) ], named: [] };
}
