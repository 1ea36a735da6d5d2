import { string, url } from 'css-tree/utils';
import { applyChanges, type Change } from './changes';
import { T, tokensOf } from './tokens';

/** The functions in which a string is a URL. */
const TAKES_URL = /^(?:url|src|image|(?:-webkit-)?image-set)\($/i;

/** Empty and fragment-only URLs refer to the document, not to the stylesheet. */
const NOT_RELATIVE = /^(?:$|#|[/\\]\s*[/\\]|[a-z][a-z\d+.-]*:)/i;

/** Makes relative URLs absolute, as they resolve from the file at `base`. */
export function rebaseUrls( css: string, base: string ): string {
	if ( ! /(?:url|src|image(?:-set)?)\(|@import/i.test( css ) ) {
		return css;
	}
	const changes: Change[] = [];
	let atRule = '';

	function rebase( from: number, to: number, codec: typeof url ): void {
		// A picture's own bytes would take long to decode.
		const isData = /^(?:url\(|.)data:/i.test(
			css.slice( from, from + 10 )
		);
		const address = isData
			? ''
			: codec.decode( css.slice( from, to ) ).trim();
		// A namespace is a name that only looks like a URL.
		if ( ! NOT_RELATIVE.test( address ) && atRule !== '@namespace' ) {
			const insert = codec.encode( new URL( address, base ).href );
			changes.push( { from, to, insert } );
		}
	}

	for ( const { type, from, to, text, inside } of tokensOf( css ) ) {
		const takesUrl =
			inside && inside.text !== '{'
				? TAKES_URL.test( inside.text )
				: atRule === '@import';
		if ( type === T.AtKeyword ) {
			atRule = text.toLowerCase();
		} else if ( type === T.Semicolon || type === T.LeftCurlyBracket ) {
			atRule = '';
		} else if ( type === T.Url || ( type === T.String && takesUrl ) ) {
			rebase( from, to, type === T.Url ? url : string );
		}
	}
	return applyChanges( css, changes );
}
