/**
 * Finds hints in the text in order to edit them. What a hint means is the server's to say.
 */
import { ident } from 'css-tree/utils';
import type { Change } from '../difference';
import { gapAfter } from '../lines';
import { classesOf } from '../class-rules';
import { hintComment } from '../spelling';
import { readStatements, type Statements } from '../statements';

const HINT =
	/(?<=(?:^\/\*|\n)[ \t\u00a0*!]*)@hint[ \t\u00a0]+\.?([^\s|]+?)(?:[ \t\u00a0]*\|(.*?))?(?=[ \t]*(?:\*+\/$|\n))/g;

export interface Hint {
	name: string;
	description: string;
	/** From `@hint` to the end of the description. */
	from: number;
	to: number;
	nameEnd: number;
	comment: Statements[ 'comments' ][ number ];
}

export const hintsIn = ( { comments }: Statements ): Hint[] =>
	comments.flatMap( ( comment ) =>
		[ ...comment.text.matchAll( HINT ) ].map(
			( { index, 0: written, 1: name = '', 2: description = '' } ) => ( {
				name: ident.decode( name ),
				description: description.trim(),
				from: comment.from + index,
				to: comment.from + index + written.length,
				nameEnd:
					comment.from +
					index +
					written.indexOf( name, '@hint'.length ) +
					name.length,
				comment,
			} )
		)
	);

/** A description as it stands after the name. It can neither end the comment nor leave its line. */
export function afterName( description: string ): string {
	const safe = description
		.replace( /\s+/g, ' ' )
		.replace( /\*(?=\/)/g, '* ' )
		.trim();
	return safe && ` | ${ safe }${ safe.endsWith( '*' ) ? ' ' : '' }`;
}

export const newHint = ( name: string, description: string ): string =>
	`${ hintComment( name ).slice( 0, -' */'.length ) }${ afterName( description ) } */\n`;

/** Gives a class a description. The last hint counts, and a class without one gets it before its first rule. */
export function describing(
	css: string,
	name: string,
	description: string
): Change {
	const parsed = readStatements( css );
	const hint = hintsIn( parsed ).findLast( ( each ) => each.name === name );
	if ( hint ) {
		return {
			from: hint.nameEnd,
			to: hint.to,
			insert: afterName( description ),
		};
	}
	let first = parsed.statements.find( ( each ) =>
		classesOf( each ).some( ( mention ) => mention.name === name )
	);
	while ( first?.parent ) {
		first = first.parent;
	}
	const from = first?.from ?? css.length;
	return {
		from,
		to: from,
		insert: ( first ? '' : gapAfter( css ) ) + newHint( name, description ),
	};
}
