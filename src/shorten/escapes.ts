import { decodeHTMLAttribute } from 'entities/decode';
import type { Finding, Reader } from './findings';

export interface Escapes {
	pattern: RegExp;
	decode: ( escape: string ) => string;
}

export const ENTITIES: Escapes = {
	pattern: /&#?\w+;?=?/g,
	decode: decodeHTMLAttribute,
};

/** In XML and in SVG, code may stand in CDATA sections, where an entity is only text. */
export const XML_TEXT: Escapes = {
	pattern: /<!\[CDATA\[|\]\]>|&#?\w+;(?!(?:(?!<!\[CDATA\[)[^])*?\]\]>)/g,
	decode: ( escape ) =>
		escape[ 0 ] === '&' ? decodeHTMLAttribute( escape ) : '',
};

const CONTROLS: Record< string, string > = {
	n: '\n',
	r: '\r',
	t: '\t',
	f: '\f',
	v: '\v',
	b: '\b',
};

/** Those of JavaScript's strings, which JSON's are among. */
export const BACKSLASHES: Escapes = {
	pattern:
		/\\(?:u\{0*[\da-f]{1,5}\}|u[\da-f]{4}|x[\da-f]{2}|[0-3]?[0-7]{1,2}|\r\n|[^])/gi,
	decode( escape ) {
		const rest = escape.slice( 1 );
		if ( /^[0-7]|^[ux]./i.test( rest ) ) {
			return String.fromCodePoint(
				/^\d/.test( rest )
					? parseInt( rest, 8 )
					: parseInt( rest.replace( /[ux{}]/gi, '' ), 16 )
			);
		}
		return /^[\r\n]/.test( rest ) ? '' : ( CONTROLS[ rest ] ?? rest );
	},
};

export const unescaped = (
	text: string,
	{ pattern, decode }: Escapes
): string => text.replace( pattern, ( escape ) => decode( escape ) );

/** Reads what a text means, and gives the findings where they are in the text as it is written. */
export function readThrough(
	written: string,
	{ pattern, decode }: Escapes,
	read: Reader
): Finding[] {
	if ( written.search( pattern ) < 0 ) {
		return read( written );
	}

	// Where each character of the meant text starts and ends in the written one.
	const [ starts, ends ]: [ number[], number[] ] = [ [], [] ];
	let [ meant, done ] = [ '', 0 ];
	function copyUpTo( end: number ): void {
		for ( meant += written.slice( done, end ); done < end; done++ ) {
			starts.push( done );
			ends.push( done + 1 );
		}
	}

	for ( const { 0: escape, index } of written.matchAll( pattern ) ) {
		const text = decode( escape );
		if ( text !== escape ) {
			copyUpTo( index );
			meant += text;
			done += escape.length;
			starts.push( ...Array< number >( text.length ).fill( index ) );
			ends.push( ...Array< number >( text.length ).fill( done ) );
		}
	}
	copyUpTo( written.length );

	return read( meant ).map( ( each ) => ( {
		...each,
		from: starts[ each.from ] ?? 0,
		to: ends[ each.to - 1 ] ?? 0,
	} ) );
}
