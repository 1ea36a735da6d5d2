import { classesOf } from '../../css/class-rules';
import { readStatements } from '../../css/statements';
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
		.split( '\n' )
		.map( ( each ) =>
			each.replace( /^[\s*=#!~_/-]*(?:@group\s+)?|[\s*=#~_-]+$/g, '' )
		)
		.find( Boolean );
	return line && ! /^@|[{};]$/.test( line )
		? line.slice( 0, LONGEST_TITLE )
		: undefined;
}

/** The places that "Go to" lists. A class leads to the rule that is all its own, if it has one. */
export function landmarksOf( css: string ): Landmark[] {
	const { statements, comments } = readStatements( css );
	const sections = comments.flatMap(
		( { from, text, parent } ): Landmark[] => {
			const label =
				( ! parent || parent.text.startsWith( '@' ) ) &&
				titleOf( text );
			return label ? [ { label, position: from } ] : [];
		}
	);

	const classes = new Map< string, Landmark & { isOwn: boolean } >();
	for ( const statement of statements ) {
		for ( const { name, from, to } of classesOf( statement ) ) {
			const isOwn = to - from === statement.text.length;
			if (
				! classes.has( name ) ||
				( isOwn && ! classes.get( name )!.isOwn )
			) {
				classes.set( name, {
					label: `.${ name }`,
					position: from,
					isOwn,
				} );
			}
		}
	}

	const variables = [ ...definitionsIn( statements ) ].map(
		( [ label, [ first ] ] ): Landmark => ( {
			label,
			position: first!.from,
		} )
	);
	return [ ...sections, ...classes.values(), ...variables ];
}
