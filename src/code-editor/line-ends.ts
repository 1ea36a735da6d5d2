import type { ChangeSet, Text } from '@codemirror/state';
import { applyChanges, difference, type Change } from '../css/changes';
import { withLf } from '../css/lines';

/** Where a position of CodeMirror's, to which CRLF is one character, lies in the text. */
function offsetFinder( text: string ): ( position: number ) => number {
	let pairs = 0;
	let next = text.indexOf( '\r\n' );
	// Positions must come in order.
	return ( position ) => {
		while ( next >= 0 && next < position + pairs ) {
			pairs++;
			next = text.indexOf( '\r\n', next + 2 );
		}
		return position + pairs;
	};
}

/**
 * CodeMirror's changes as changes of the text that it was given, so that the line ends which they do not touch stay.
 * `doc` is its lines after them, and new lines get `lineEnd`.
 */
export function changesInText(
	text: string,
	changes: ChangeSet,
	doc: Text,
	lineEnd: string
): Change[] {
	const offsetOf = offsetFinder( text );
	const edits: Change[] = [];
	changes.iterChanges( ( from, to, _from, _to, inserted ) =>
		edits.push( {
			from: offsetOf( from ),
			to: offsetOf( to ),
			insert: inserted.sliceString( 0, undefined, lineEnd ),
		} )
	);
	// A CR that has come to stand before an LF would make one line end of two.
	const isSound =
		( lineEnd === '\n' && ! text.includes( '\r' ) ) ||
		withLf( applyChanges( text, edits ) ).length === doc.length;
	return isSound
		? edits
		: [ difference( text, doc.sliceString( 0, undefined, lineEnd ) ) ];
}
