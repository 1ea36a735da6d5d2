import { classesIn } from '../../css/classes';
import type { Sheet } from '../../css/sheet';
import { definitionsIn } from '../../css/variables';

export interface Landmark {
	label: string;
	position: number;
}

const LONGEST_TITLE = 60;

/** The first line of a comment that has words, without the ornaments around it. Hints and commented-out code have none. */
function titleOf( comment: string ): string | undefined {
	const line = comment
		.slice( 2, -2 )
		.slice( 0, 1000 )
		.split( '\n' )
		.map( ( each ) =>
			each.replace( /^[\s*=#!~_/-]*(?:@group\s+)?|[\s*=#~_-]+$/g, '' )
		)
		.find( Boolean );
	return line && ! /^@|[{};]$/.test( line )
		? line.slice( 0, LONGEST_TITLE )
		: undefined;
}

/** The places that "Go to" lists. */
export function landmarksOf( sheet: Sheet ): Landmark[] {
	const sections = sheet.statements.flatMap(
		( { kind, from, text, parent } ) => {
			const label =
				kind === 'comment' &&
				parent?.kind !== 'rule' &&
				titleOf( text );
			return label ? { label, position: from } : [];
		}
	);
	return [
		...sections,
		...[ ...classesIn( sheet ) ].map( ( [ name, position ] ) => ( {
			label: `.${ name }`,
			position,
		} ) ),
		...[ ...definitionsIn( sheet ) ].map( ( [ label, [ first ] ] ) => ( {
			label,
			position: first!.from,
		} ) ),
	];
}
