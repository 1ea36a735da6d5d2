import type { EditorView } from '@codemirror/view';

/** Adds text at the end, after an empty line, and puts the cursor `back` characters before its end. */
export function append( view: EditorView, text: string, back = 0 ): void {
	const end = view.state.doc.length;
	const tail = view.state.sliceDoc( Math.max( 0, end - 2 ) );
	const gap = end ? '\n\n'.slice( /\n*$/.exec( tail )![ 0 ].length ) : '';
	const insert = view.state.toText( gap + text );
	view.dispatch( {
		changes: { from: end, insert },
		selection: { anchor: end + insert.length - back },
		scrollIntoView: true,
		userEvent: 'append',
	} );
	view.focus();
}
