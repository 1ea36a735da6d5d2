import { ident, string, url } from 'css-tree/utils';
import { applyChanges, type Range } from './changes';
import { T, tokensOf } from './tokens';

/** The functions in which a string is a URL. */
const TAKES_URL = /^(?:url|src|image|(?:-webkit-)?image-set)\($/i;

/** Empty and fragment-only URLs refer to the document, not to the stylesheet. */
const NOT_RELATIVE = /^(?:$|#|[/\\]\s*[/\\]|[a-z][a-z\d+.-]*:)/i;

interface Address extends Range {
	address: string;
	/** Spells another address in the way that this one is. */
	encode: ( address: string ) => string;
}

/** The addresses that some CSS loads, but for data URIs. */
function addressesIn( css: string ): Address[] {
	const mayHaveAny = /(?:url|src|image(?:-set)?)\(|@import|\\/i.test( css );
	const found: Address[] = [];
	let atRule = '';
	for ( const { type, from, to, text, inside } of mayHaveAny
		? tokensOf( css )
		: [] ) {
		const takesUrl =
			inside && inside.text !== '{'
				? TAKES_URL.test( ident.decode( inside.text ) )
				: atRule === '@import';
		if ( type === T.AtKeyword ) {
			atRule = ident.decode( text ).toLowerCase();
		} else if ( type === T.Semicolon || type === T.LeftCurlyBracket ) {
			atRule = '';
		} else if ( type === T.Url || ( type === T.String && takesUrl ) ) {
			// A picture's own bytes would take long to decode, and a namespace only looks like a URL.
			const isData = /^(?:url\(|.)data:/i.test( text.slice( 0, 10 ) );
			const { decode, encode } = type === T.Url ? url : string;
			if ( ! isData && atRule !== '@namespace' ) {
				found.push( {
					from,
					to,
					address: decode( text ).trim(),
					encode,
				} );
			}
		}
	}
	return found;
}

/** Makes relative URLs absolute, as they resolve from the file at `base`. */
export const rebaseUrls = ( css: string, base: string ): string =>
	applyChanges(
		css,
		addressesIn( css )
			.filter( ( { address } ) => ! NOT_RELATIVE.test( address ) )
			.map( ( { from, to, address, encode } ) => ( {
				from,
				to,
				insert: encode( new URL( address, base ).href ),
			} ) )
	);

/** The hosts that some CSS loads from, other than that of `base`. */
export function otherHostsIn( css: string, base: string ): string[] {
	// A function name with an escape in it is no URL token to the tokenizer, but is one to browsers.
	const plain = css.replace(
		/(?:[a-z]|\\[\da-f]{1,6}\s?|\\[g-z]){3}\(/gi,
		( name ) => ( /^url\($/i.test( ident.decode( name ) ) ? 'url(' : name )
	);
	const hosts = addressesIn( plain )
		.filter( ( { address } ) => URL.canParse( address, base ) )
		.map( ( { address } ) => new URL( address, base ).host );
	return [ ...new Set( hosts ) ].filter(
		( host ) => host && host !== new URL( base ).host
	);
}
