import { EditorView } from '@codemirror/view';

/** Puts the cursor at a position, or selects up to another, and brings it into sight. */
export function reveal(
	view: EditorView,
	anchor: number,
	head = anchor
): void {
	view.dispatch( {
		selection: { anchor, head },
		effects: EditorView.scrollIntoView( anchor, {
			y: 'start',
			yMargin: 60,
		} ),
	} );
	view.focus();
}
