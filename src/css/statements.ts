import { tokenize, tokenTypes as T } from 'css-tree/tokenizer';
import { followBrackets } from './brackets';

/** A declaration, selector or at-rule, cut out as a browser would. Unlike a syntax tree, this does not guess at what was meant. */
export interface Statement {
	from: number;
	/** Comments in it are blanked. Empty for a stray semicolon or brace. */
	text: string;
	/** What ends it: `;`, `{`, `}`, or nothing at the end of the stylesheet. */
	ending: string;
	/** Where it ends, with its block if it has one. */
	to: number;
	/** The statement whose block it is in. */
	parent?: Statement;
	/** Whether it has a string, URL or bracket that is not closed. */
	isBroken: boolean;
}

export interface Statements {
	statements: Statement[];
	/** The comments between statements. */
	comments: { from: number; text: string; parent?: Statement }[];
}

const ENDINGS = [ T.Semicolon, T.LeftCurlyBracket, T.RightCurlyBracket ];

const blankComments = ( text: string ): string =>
	text.replace(
		/"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|url\([^"')]*\)|\\.|(\/\*[^]*?\*\/)/gi,
		( all, comment ) => ( comment ? ' '.repeat( all.length ) : all )
	);

export function readStatements( css: string ): Statements {
	const found: Statements = { statements: [], comments: [] };
	const due: string[] = [];
	let parent: Statement | undefined;
	let from = -1;
	let to = -1;
	let isBroken = false;

	function finish( ending: string, endingAt: number ): void {
		const raw = from < 0 ? '' : css.slice( from, to );
		const statement = {
			from: from < 0 ? endingAt : from,
			text: raw.includes( '/*' ) ? blankComments( raw ) : raw,
			ending,
			to:
				ending === '{'
					? css.length
					: endingAt + Number( ending === ';' ),
			parent,
			isBroken: isBroken || due.length > 0,
		};
		if ( raw || ( ending && ! ( ending === '}' && parent ) ) ) {
			found.statements.push( statement );
		}
		if ( ending === '{' ) {
			parent = statement;
		} else if ( ending === '}' && parent ) {
			parent.to = endingAt + 1;
			parent = parent.parent;
		}
		from = -1;
		isBroken = false;
	}

	// The value of a custom property may hold a block.
	const opensValue = ( type: number ): boolean =>
		type === T.LeftCurlyBracket &&
		from >= 0 &&
		!! parent &&
		/^--[^\s:]*\s*:/.test( css.slice( from, to ) );

	tokenize( css, ( type, start, end ) => {
		if ( type === T.Comment && from < 0 ) {
			found.comments.push( {
				from: start,
				text: css.slice( start, end ),
				parent,
			} );
		}
		if ( type === T.WhiteSpace || type === T.Comment ) {
			return;
		}
		if (
			! due.length &&
			ENDINGS.includes( type ) &&
			! opensValue( type )
		) {
			finish( css[ start ]!, start );
			return;
		}
		const isStrayCloser =
			! due.length &&
			( type === T.RightParenthesis || type === T.RightSquareBracket );
		isBroken ||= isStrayCloser || type === T.BadString || type === T.BadUrl;
		followBrackets( due, type );
		from = from < 0 ? start : from;
		to = end;
	} );
	finish( '', css.length );
	return found;
}
