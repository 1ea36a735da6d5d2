import { tokenTypes as T } from 'css-tree/tokenizer';
import type { Range } from './changes';
import { scanAtOnce } from './scan';

export { T };

export interface Token extends Range {
	type: number;
	text: string;
	/** The function or bracket that it is directly inside. */
	inside?: Token;
}

/** The closer that each kind of opener waits for. As in browsers, any other closes nothing. */
export const CLOSERS: Record< number, string > = {
	[ T.LeftCurlyBracket ]: '}',
	[ T.LeftSquareBracket ]: ']',
	[ T.LeftParenthesis ]: ')',
	[ T.Function ]: ')',
};

export const isCloser = ( type: number ): boolean =>
	type === T.RightCurlyBracket ||
	type === T.RightSquareBracket ||
	type === T.RightParenthesis;

/** Whether what a token holds is the author's own text. */
export const isLiteral = ( { type }: { type: number } ): boolean =>
	type === T.String || type === T.Url;

/** The tokens of a statement, without whitespace and comments. A closer counts as inside what it closes. */
export function tokensOf( css: string ): Token[] {
	const tokens: Token[] = [];
	let inside: Token | undefined;
	scanAtOnce( css, ( type, from, to ) => {
		if ( type === T.WhiteSpace || type === T.Comment ) {
			return;
		}
		const token = { type, from, to, text: css.slice( from, to ), inside };
		tokens.push( token );
		if ( CLOSERS[ type ] ) {
			inside = token;
		} else if ( inside && token.text === CLOSERS[ inside.type ] ) {
			inside = inside.inside;
		}
	} );
	return tokens;
}

/** What is directly inside a function or bracket, with its closer last. */
export const insideOf = ( opener: Token, tokens: Token[] ): Token[] =>
	tokens.filter( ( { inside } ) => inside === opener );

/** The ranges of the comments, strings and URLs in a text that starts where a statement does. */
export function literalsIn( css: string ): Range[] {
	const ranges: Range[] = [];
	scanAtOnce( css, ( type, from, to ) => {
		if ( type === T.Comment || isLiteral( { type } ) ) {
			ranges.push( { from, to } );
		}
	} );
	return ranges;
}
