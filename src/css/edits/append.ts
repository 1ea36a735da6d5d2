import { inserting } from '../changes';
import { gapAfter, lineEndOf, withLf } from '../lines';
import type { Sheet } from '../sheet';
import type { Edit } from './gate';
import { groupEndBefore } from './groups';

/** Adds text at the end, after an empty line and with the sheet's own line ends. The cursor goes `back` characters before its end. */
export function appending( sheet: Sheet, addition: string, back = 0 ): Edit {
	const { text } = sheet;
	const gap = gapAfter( withLf( text.slice( -4 ) ) );
	const insert = (
		gap +
		groupEndBefore( sheet, addition ) +
		addition
	).replace( /\r\n?|\n/g, lineEndOf( text ) );
	return {
		changes: [ inserting( text.length, insert ) ],
		named: [],
		cursor: text.length + insert.length - back,
	};
}
