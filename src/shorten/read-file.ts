/**
 * Finds the names in a file: first its markers, and then what its language's reader finds around those.
 */
import { keep, type Finding, type Reader } from './findings';
import { readCss } from './read-css';
import { readMarkup } from './read-markup';
import { readScript } from './read-script';
import { readUnknown } from './read-unknown';
import type { Language, TextFile } from './text-file';

const MARKER = /(?:(?<![\w-])|(?<=\\[nrt]))__(class|id|ignore|)--([\w-]+)/g;

/** Stands in for a marker. It is a letter to CSS, and no part of any name that is shortened. */
const MASK = '\uE000';

/** In Shift JIS, GBK and Big5, a character may end in a byte that looks like punctuation. */
const FALSE_PUNCTUATION = /[\x81-\xfe][\\{}`]/;

function readMarker( {
	0: marker,
	1: word,
	2: name = '',
	index: from,
	input,
}: RegExpExecArray ): Finding[] {
	const to = from + marker.length;
	if ( word === 'ignore' ) {
		return [
			keep( name, 'marker', from ),
			{ type: 'unmark', text: name, from, to },
		];
	}

	const kind =
		( word as 'class' | 'id' | '' ) ||
		( { '.': 'class', '#': 'id' } as const )[ input[ from - 1 ]! ];
	return kind
		? [
				{
					type: 'use',
					kind,
					name,
					source: 'marker',
					defines: true,
					from,
					to,
				},
			]
		: [];
}

/** Where the place tells the kind, as in a `class` attribute, `__--name` needs no sign. */
const withoutBareMarker = ( each: Finding ): Finding =>
	each.type === 'use' && each.name.startsWith( '__--' )
		? { ...each, name: each.name.slice( 4 ), source: 'marker' }
		: each;

export function readFile(
	{ text, language, isLegacy }: TextFile,
	pinned: Set< string >
): Finding[] {
	const readers: Record< Language, Reader > = {
		html: ( markup ) => readMarkup( markup, false, pinned ),
		xml: ( markup ) => readMarkup( markup, true, pinned ),
		css: readCss,
		script: readScript,
		unknown: ( other ) => readUnknown( other, 'data' ),
	};
	const doubts =
		isLegacy && FALSE_PUNCTUATION.test( text )
			? readUnknown( text, 'broken' )
			: [];
	const markers = [ ...text.matchAll( MARKER ) ];
	if ( ! markers.length ) {
		return readers[ language ]( text ).concat( doubts );
	}

	const marked = markers.flatMap( readMarker );
	const starts = new Set( marked.map( ( { from } ) => from ) );
	const masked = text.replace( MARKER, ( marker, _word, _name, at ) =>
		starts.has( at ) ? MASK.repeat( marker.length ) : marker
	);
	const others = readers[ language ]( masked ).filter(
		( each ) => each.type !== 'use' || ! each.name.includes( MASK )
	);

	return [ ...marked, ...others.map( withoutBareMarker ), ...doubts ];
}
