import { EditorState, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { useEffect, useMemo, useRef, useState } from '@wordpress/element';
import { lineEndOf } from './line-ends';

export interface CssEditor {
	view: EditorView;
	/** Whether the text differs from the base. */
	isChanged: () => boolean;
	/** The text. While it is unchanged, that is the base byte for byte. */
	getText: () => string;
	/** Replaces the text, in one undo step. */
	setText: ( text: string ) => void;
}

/**
 * Owns a CodeMirror view. The view outlives the element that shows it, so tabs can come and go,
 * and typing renders nothing in React.
 *
 * @param base       The text to start with, and to tell changes from. Unchanged text follows it.
 * @param extensions Called once.
 */
export function useCssEditor(
	base: string,
	extensions: () => Extension
): CssEditor {
	const [ view ] = useState(
		() =>
			new EditorView( {
				state: EditorState.create( {
					doc: base,
					extensions: extensions(),
				} ),
			} )
	);
	useEffect( () => () => view.destroy(), [ view ] );
	const baseline = useRef( { text: base, doc: view.state.doc } );

	const editor = useMemo( (): CssEditor => {
		const isChanged = (): boolean =>
			! view.state.doc.eq( baseline.current.doc );
		return {
			view,
			isChanged,
			getText: () =>
				isChanged()
					? view.state.doc.sliceString(
							0,
							undefined,
							lineEndOf( baseline.current.text )
						)
					: baseline.current.text,
			setText( text ) {
				const insert = view.state.toText( text );
				if ( ! insert.eq( view.state.doc ) ) {
					view.dispatch( {
						changes: { from: 0, to: view.state.doc.length, insert },
						selection: {
							anchor: Math.min(
								view.state.selection.main.head,
								insert.length
							),
						},
						userEvent: 'replace',
					} );
				}
			},
		};
	}, [ view ] );

	useEffect( () => {
		if ( base !== baseline.current.text ) {
			if ( ! editor.isChanged() ) {
				editor.setText( base );
			}
			baseline.current = { text: base, doc: view.state.toText( base ) };
		}
	}, [ base, editor, view ] );

	return editor;
}
