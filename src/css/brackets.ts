import { tokenTypes as T } from 'css-tree/tokenizer';

const CLOSERS: Record< number, string > = {
	[ T.LeftCurlyBracket ]: '}',
	[ T.LeftSquareBracket ]: ']',
	[ T.LeftParenthesis ]: ')',
	[ T.Function ]: ')',
};

const CLOSING: Record< number, string > = {
	[ T.RightCurlyBracket ]: '}',
	[ T.RightSquareBracket ]: ']',
	[ T.RightParenthesis ]: ')',
};

export const isBlank = ( type: number ): boolean =>
	type === T.WhiteSpace || type === T.Comment;

/** Keeps a list of the closers that are due, the innermost last. As in browsers, any other closer closes nothing. */
export function followBrackets( due: string[], type: number ): void {
	const closer = CLOSERS[ type ];
	if ( closer ) {
		due.push( closer );
	} else if ( CLOSING[ type ] && CLOSING[ type ] === due.at( -1 ) ) {
		due.pop();
	}
}
