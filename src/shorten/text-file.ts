/**
 * A file as a text that can be written back with every other byte as it was.
 */
import { isUtf8 } from 'node:buffer';
import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import {
	brotliCompressSync,
	brotliDecompressSync,
	gunzipSync,
	gzipSync,
} from 'node:zlib';

export type Language = 'html' | 'xml' | 'css' | 'script' | 'unknown';

export interface TextFile {
	bytes: Buffer;
	text: string;
	language: Language;
	/** Whether its encoding is not known, so that each byte is read as a character. */
	isLegacy: boolean;
	encode: ( text: string ) => Buffer;
}

export const PACKED = /\.(?:gz|br)$/i;

/** Source maps name everything, and only a browser's developer tools read them. */
const NEVER_READ =
	/\.(?:map|pdf|jpe?g|png|gif|webp|avif|ico|woff2?|[ot]tf|eot|mp[34]|webm|zip)$/i;

const LANGUAGES: [ RegExp, Language ][] = [
	[ /\.s?html?$/i, 'html' ],
	[ /\.(?:svgz?|xhtml)$/i, 'xml' ],
	[ /\.css$/i, 'css' ],
	[ /\.[cm]?js$/i, 'script' ],
];

/** Some exporters leave a query in the name. */
const plainName = ( path: string ): string =>
	path
		.replace( PACKED, '' )
		.replace( /(?<=\.\w+)(?:\?|%3F|@)[^/\\]*=[^/\\]*$/i, '' );

export const languageOf = ( path: string ): Language | undefined =>
	LANGUAGES.find(
		( [ ending ] ) =>
			ending.test( path.replace( PACKED, '' ) ) ||
			ending.test( plainName( path ) )
	)?.[ 1 ];

export const packed = ( path: string, bytes: Buffer ): Buffer =>
	/\.br$/i.test( path )
		? brotliCompressSync( bytes )
		: gzipSync( bytes, { level: 9 } );

/** Only the start is read, since it may be a film. */
function isBinary( path: string ): boolean {
	const [ file, start ] = [ openSync( path, 'r' ), Buffer.alloc( 4096 ) ];
	const length = readSync( file, start );
	closeSync( file );

	return (
		start.subarray( 0, length ).includes( 0 ) &&
		! /^(?:fffe|feff)/.test( start.toString( 'hex', 0, 2 ) )
	);
}

function decoded(
	bytes: Buffer
): Pick< TextFile, 'text' | 'encode' | 'isLegacy' > {
	const mark = bytes.length % 2 ? '' : bytes.toString( 'hex', 0, 2 );
	if ( mark === 'feff' ) {
		return {
			text: Buffer.from( bytes ).swap16().toString( 'utf16le' ),
			encode: ( text ) => Buffer.from( text, 'utf16le' ).swap16(),
			isLegacy: false,
		};
	}

	const plain = isUtf8( bytes ) ? 'utf8' : 'latin1';
	const encoding = mark === 'fffe' ? 'utf16le' : plain;
	return {
		text: bytes.toString( encoding ),
		encode: ( text ) => Buffer.from( text, encoding ),
		isLegacy: encoding === 'latin1',
	};
}

/** Gives nothing for a file that can hold no name. */
export function readTextFile( path: string ): TextFile | undefined {
	const named = languageOf( path );
	const isPacked =
		!! ( named || /\.(?:json|xml|txt)\.\w+$/i.test( path ) ) &&
		/\.(?:gz|br|svgz)$/i.test( path );
	if (
		NEVER_READ.test( plainName( path ) ) ||
		( ! named &&
			! isPacked &&
			! path.endsWith( '.wasm' ) &&
			isBinary( path ) )
	) {
		return undefined;
	}

	const bytes = readFileSync( path );
	const unpack = /\.br$/i.test( path ) ? brotliDecompressSync : gunzipSync;
	const { text, encode, isLegacy } = decoded(
		isPacked ? unpack( bytes ) : bytes
	);
	if ( named && text.slice( 0, 8 ).includes( '\0' ) ) {
		throw new Error(
			'It seems to be UTF-32, or UTF-16 without a byte-order mark. Save it as UTF-8.'
		);
	}

	// Exporters save feeds and JSON as index.html, and pages under any name.
	const isData =
		/^\s*(?:[{[]\s*["{]|<\?xml[^>]*>\s*(?:<\?[^>]*>\s*)?<(?:rss|feed)\b)/.test(
			text
		);
	const isPage =
		! text.includes( '<?php' ) && /^\s*<(?:!doctype )?html/i.test( text );
	const language =
		named === 'html' && isData
			? 'unknown'
			: ( named ?? ( isPage ? 'html' : 'unknown' ) );

	return {
		bytes,
		text,
		language,
		isLegacy,
		encode: ( next ) =>
			isPacked ? packed( path, encode( next ) ) : encode( next ),
	};
}
