/**
 * Finds the names in HTML and SVG, with their styles and scripts.
 */
import { Parser } from 'htmlparser2';
import { ENTITIES, XML_TEXT, readThrough } from './escapes';
import {
	frozen,
	keep,
	kindIn,
	listed,
	moved,
	type Finding,
	type Reader,
} from './findings';
import { hashesIn, hashesOf } from './hashes';
import {
	readAddress,
	readCss,
	readDeclarations,
	readReference,
	readValue,
} from './read-css';
import { readScript } from './read-script';
import { readUnknown } from './read-unknown';

/** Words for people, and the browser's own keywords and numbers. Any attribute that is not known may hold a name. */
const HARMLESS =
	/^(?:alt|title|placeholder|aria-[a-z]+|role|lang|dir|type|rel|media|sizes|srcset|width|height|loading|decoding|integrity|nonce|d|points|viewbox|transform|xmlns(?::\w+)?)$/;

/** A template that a script fills in, as in `alert-{{type}}`. */
const PLACEHOLDER = /[{}]|<[%?]|\[\[|%\w+%/;

const ADDRESS = /^(?:(?:xlink:)?href|src|action|formaction|poster|cite)$/;
const SVG_VALUE =
	/^(?:fill|stroke|filter|mask|clip-path|marker(?:-\w+)?|(?:stop-|flood-)?color)$/;
const REFERS_BY_HREF =
	/^(?:use|textpath|mpath|feimage|pattern|filter|(?:linear|radial)gradient|set|animate\w*)$/;
const RUNS =
	/^\s*(?:module|(?:text|application)\/(?:x-)?(?:java|ecma)script)?\s*$/i;

/** A site's pages repeat the same styles and scripts. This many characters of them are remembered. */
const MOST_REMEMBERED = 4_000_000;

function remembering( read: Reader ): Reader {
	const known = new Map< string, Finding[] >();
	let size = 0;

	return ( text ) => {
		let findings = known.get( text );
		if ( ! findings ) {
			if ( ( size += text.length + 100 ) > MOST_REMEMBERED ) {
				known.clear();
				size = 0;
			}
			// A slice would keep its whole page in memory.
			const copy = structuredClone( text );
			known.set( copy, ( findings = read( copy ) ) );
		}
		return findings;
	};
}

const asCss = remembering( readCss );
const asScript = remembering( readScript );
const asStyle = remembering( ( text ) => readDeclarations( text, 'markup' ) );
const asData = remembering( ( text ) => readUnknown( text, 'data' ) );
const asUnknown = remembering( ( text ) => readUnknown( text, 'attribute' ) );

/** These are for the browser. Their addresses, such as `/wp-*`, are not starts of names. */
const asSpeculation: Reader = ( json ) =>
	readUnknown(
		json.replace( /"\\?\/[^"]*"/g, ( path ) => ' '.repeat( path.length ) ),
		'data'
	);

const asImportMap: Reader = ( json ) =>
	[ ...json.matchAll( /:\s*"((?!sha\d)[^"]*[^"/])"/g ) ].map(
		( { 1: url, index } ) => ( {
			type: 'load',
			url: url!.replaceAll( '\\/', '/' ),
			from: index,
			to: index,
		} )
	);

function codeReader( tag: string, type = '' ): Reader | undefined {
	if ( tag === 'script' ) {
		return (
			new Map( [
				[ 'importmap', asImportMap ],
				[ 'speculationrules', asSpeculation ],
			] ).get( type ) ?? ( RUNS.test( type ) ? asScript : asData )
		);
	}
	return new Map( [
		[ 'style', asCss ],
		[ 'textarea', asData ],
	] ).get( tag );
}

function readAttribute( tag: string, name: string, value: string ): Finding[] {
	const kind = kindIn( name );
	if ( kind && PLACEHOLDER.test( value ) ) {
		return asUnknown( value );
	}
	if ( kind ) {
		// An id with a space in it is one name.
		const names = listed( value, kind, 'markup', name === 'id' );
		return name === 'id' && /\s/.test( value )
			? frozen( names, 'attribute' )
			: names;
	}
	if ( name === 'style' ) {
		return asStyle( value );
	}
	if ( SVG_VALUE.test( name ) ) {
		return readValue( value, 'markup' );
	}
	if ( /^on[a-z]+$/.test( name ) ) {
		return asScript( value );
	}
	if ( ADDRESS.test( name ) && ! /^\s*javascript:/i.test( value ) ) {
		return REFERS_BY_HREF.test( tag )
			? readReference( value, 'markup' )
			: readAddress( value );
	}
	if ( ! HARMLESS.test( name ) ) {
		return asUnknown( value );
	}
	// Older scripts keep a name in `rel` or `title`.
	return /^[.#]?[\w-]+$/.test( value )
		? [
				keep( value.replace( /^[.#]/, '' ), 'attribute', 0, {
					via: name,
				} ),
			]
		: [];
}

/** What follows from an element's attributes together. */
function readTag(
	tag: string,
	attributes: Record< string, string | undefined >
): Finding[] {
	const { id, role, rel = '', href, src } = attributes;
	const link = /stylesheet|modulepreload/i.test( rel ) ? href : undefined;
	const url = tag === 'script' ? ( src ?? href ) : link;

	return [
		...( id && ( /^h[1-6]$/.test( tag ) || role === 'heading' )
			? [ keep( id, 'heading', 0, { kind: 'id' } ) ]
			: [] ),
		...( url ? [ { type: 'load' as const, url, from: 0, to: 0 } ] : [] ),
	];
}

/** `pinned` are hashes by which a content security policy may allow a style or a script. Such code must not change. */
export function readMarkup(
	markup: string,
	isXml: boolean,
	pinned: Set< string >
): Finding[] {
	const findings: Finding[] = [];
	const add = ( found: Finding[], at: number ): void =>
		moved( found, at ).forEach( ( each ) => findings.push( each ) );
	const allowed = new Set( [ ...pinned, ...hashesIn( markup ) ] );
	let [ tag, svgDepth ] = [ '', 0 ];
	let code: { tag: string; from: number; read: Reader } | undefined;

	function finishCode(
		{ from, read }: NonNullable< typeof code >,
		to: number
	): void {
		const text = markup.slice( from, to );
		const found =
			isXml || svgDepth
				? readThrough( text, XML_TEXT, read )
				: read( text );
		const isPinned =
			allowed.size &&
			hashesOf( text.replace( /\r\n?/g, '\n' ) ).some( ( hash ) =>
				allowed.has( hash )
			);
		add( isPinned ? frozen( found, 'policy' ) : found, from );

		// After this, a browser may end the script later than the parser does.
		if ( /<!--(?:(?!-->)[^])*<script/i.test( text ) ) {
			add( readUnknown( markup.slice( to ), 'broken' ), to );
		}
	}

	const parser: Parser = new Parser(
		{
			onopentagname: ( name ) =>
				( tag = name.toLowerCase().replace( /^\w+:/, '' ) ),
			onattribute( name, value, quote ) {
				const from = parser.endIndex - value.length - ( quote ? 1 : 0 );
				add(
					readThrough( value, ENTITIES, ( text ) =>
						readAttribute( tag, name.toLowerCase(), text )
					),
					from
				);
				if ( /--|:/.test( name ) ) {
					add( asUnknown( name ), from );
				}
			},
			onopentag( _, attributes ) {
				add( readTag( tag, attributes ), parser.startIndex );
				svgDepth += Number( tag === 'svg' );

				const read = codeReader( tag, attributes.type );
				code ??= read && { tag, from: parser.endIndex + 1, read };
			},
			onclosetag( name, isImplied ) {
				const closed = name.toLowerCase().replace( /^\w+:/, '' );
				if ( code?.tag === closed ) {
					const isLast =
						isImplied && parser.endIndex >= markup.length - 1;
					finishCode(
						code,
						isLast
							? markup.length
							: Math.max( code.from, parser.startIndex )
					);
					code = undefined;
				}
				svgDepth -= Number( closed === 'svg' );
			},
			oncomment( text ) {
				// Old browsers and some scripts read markup from comments.
				if ( ! code && text.includes( '<' ) ) {
					add( asData( text ), parser.startIndex );
				}
			},
		},
		{ xmlMode: isXml, decodeEntities: false }
	);
	parser.end( markup );

	return findings;
}
