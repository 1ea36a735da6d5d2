import { tokenize, tokenTypes as T } from 'css-tree/tokenizer';
import { string, url } from 'css-tree/utils';
import { applyChanges, type Change } from './difference';

/** The functions in which a string is a URL. */
const TAKES_URL = /^(?:url|src|image|(?:-webkit-)?image-set)\($/i;

/** Empty and fragment-only URLs refer to the document, not to the stylesheet. */
const NOT_RELATIVE = /^(?:$|#|[/\\]\s*[/\\]|[a-z][a-z\d+.-]*:)/i;

/** Makes relative URLs absolute, as they resolve from the file at `base`. */
export function rebaseUrls( css: string, base: string ): string {
	const changes: Change[] = [];
	const functions: string[] = [];
	let atRule = '';

	function rebase( from: number, to: number, codec: typeof url ): void {
		const address = codec.decode( css.slice( from, to ) ).trim();
		// A namespace is a name that only looks like a URL.
		if ( ! NOT_RELATIVE.test( address ) && atRule !== '@namespace' ) {
			const insert = codec.encode( new URL( address, base ).href );
			changes.push( { from, to, insert } );
		}
	}

	tokenize( css, ( type, start, end ) => {
		if ( type === T.Function || type === T.LeftParenthesis ) {
			functions.push( css.slice( start, end ) );
		} else if ( type === T.RightParenthesis ) {
			functions.pop();
		} else if ( type === T.AtKeyword ) {
			atRule = css.slice( start, end ).toLowerCase();
		} else if ( type === T.Semicolon || type === T.LeftCurlyBracket ) {
			atRule = '';
		} else if ( type === T.Url ) {
			rebase( start, end, url );
		} else if ( type === T.String ) {
			const inside = functions.at( -1 );
			if ( inside ? TAKES_URL.test( inside ) : atRule === '@import' ) {
				rebase( start, end, string );
			}
		}
	} );
	return applyChanges( css, changes );
}
