import { tokenize, tokenTypes as T } from 'css-tree/tokenizer';
import { isBlank } from './brackets';

export interface Token {
	type: number;
	from: number;
	to: number;
	text: string;
	/** The function or bracket that it is directly inside. */
	inside?: Token;
}

const OPENERS = [
	T.Function,
	T.LeftParenthesis,
	T.LeftSquareBracket,
	T.LeftCurlyBracket,
];
const CLOSERS = [
	T.RightParenthesis,
	T.RightSquareBracket,
	T.RightCurlyBracket,
];

/** The tokens of a short text, without whitespace and comments. A closer counts as inside what it closes. */
export function tokensOf( css: string ): Token[] {
	const tokens: Token[] = [];
	let inside: Token | undefined;
	tokenize( css, ( type, from, to ) => {
		if ( isBlank( type ) ) {
			return;
		}
		const token = { type, from, to, text: css.slice( from, to ), inside };
		tokens.push( token );
		if ( OPENERS.includes( type ) ) {
			inside = token;
		} else if ( CLOSERS.includes( type ) ) {
			inside = inside?.inside;
		}
	} );
	return tokens;
}
