import type { EditorView } from '@codemirror/view';
import { gapAfter } from '../css/lines';

/** Adds text at the end, after an empty line, and puts the cursor `back` characters before its end. */
export function append( view: EditorView, text: string, back = 0 ): void {
	const end = view.state.doc.length;
	const gap = gapAfter( view.state.sliceDoc( Math.max( 0, end - 2 ) ) );
	const insert = view.state.toText( gap + text );
	view.dispatch( {
		changes: { from: end, insert },
		selection: { anchor: end + insert.length - back },
		scrollIntoView: true,
		userEvent: 'append',
	} );
	view.focus();
}
