import { ident } from 'css-tree/utils';
import { readStatements, type Statement } from './statements';

const CLASS =
	/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\[[^\]]*\]|\.(?!\d)((?:\\[\da-f]{1,6} ?|\\.|[\w\u0080-\uffff-])+)/gi;

export interface ClassMention {
	name: string;
	/** With its dot, in the whole text. */
	from: number;
	to: number;
}

/** The classes in a statement, if it is a selector or the bounds of a scope. */
export function classesOf( { from, text, ending }: Statement ): ClassMention[] {
	const hasSelectors =
		ending === '{' && ( text[ 0 ] !== '@' || /^@scope\b/i.test( text ) );
	return [ ...( hasSelectors ? text.matchAll( CLASS ) : [] ) ].flatMap(
		( { index, 0: written, 1: name } ) =>
			name
				? {
						name: ident.decode( name ),
						from: from + index,
						to: from + index + written.length,
					}
				: []
	);
}

export const classesIn = ( css: string ): Set< string > =>
	new Set(
		readStatements( css )
			.statements.flatMap( classesOf )
			.map( ( { name } ) => name )
	);
