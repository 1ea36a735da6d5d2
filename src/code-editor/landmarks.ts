import { ident } from 'css-tree/utils';
import { readStatements } from '../text/statements';
import { definitionsIn } from '../text/variables';

export interface Landmark {
	kind: 'section' | 'class' | 'variable';
	label: string;
	position: number;
}

const CLASS =
	/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\.(?!\d)((?:\\[\da-f]{1,6} ?|\\.|[\w\u0080-\uffff-])+)/gi;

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
			return label ? [ { kind: 'section', label, position: from } ] : [];
		}
	);

	const classes = new Map< string, Landmark & { isOwn: boolean } >();
	for ( const { from, text, ending } of statements ) {
		for ( const match of ending === '{' && text[ 0 ] !== '@'
			? text.matchAll( CLASS )
			: [] ) {
			const label = match[ 1 ] && `.${ ident.decode( match[ 1 ] ) }`;
			const isOwn = match[ 0 ] === text;
			if (
				label &&
				( ! classes.has( label ) ||
					( isOwn && ! classes.get( label )!.isOwn ) )
			) {
				classes.set( label, {
					kind: 'class',
					label,
					position: from + match.index,
					isOwn,
				} );
			}
		}
	}

	const variables = [ ...definitionsIn( statements ) ].map(
		( [ label, [ first ] ] ): Landmark => ( {
			kind: 'variable',
			label,
			position: first!.from,
		} )
	);
	return [ ...sections, ...classes.values(), ...variables ];
}
