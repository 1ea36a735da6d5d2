import { EditorState, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { useEffect, useMemo, useState } from '@wordpress/element';
import { lineEndOf } from './code/line-ends';

export interface CssEditor {
	view: EditorView;
	/** Whether the text differs from the base. */
	isChanged: boolean;
	/** The text. While it is unchanged, that is the base byte for byte. */
	getText: () => string;
	/** Replaces the text, in one undo step. */
	setText: ( text: string ) => void;
}

/**
 * Owns a CodeMirror view. The view outlives the element that shows it, so tabs can come and go.
 *
 * @param base       The text to start with, and to tell changes from.
 * @param extensions Called once.
 */
export function useCssEditor(
	base: string,
	extensions: () => Extension
): CssEditor {
	const [ , setRevision ] = useState( 0 );
	const [ view ] = useState(
		() =>
			new EditorView( {
				state: EditorState.create( {
					doc: base,
					extensions: [
						extensions(),
						EditorView.updateListener.of(
							( update ) =>
								update.docChanged &&
								setRevision( ( count ) => count + 1 )
						),
					],
				} ),
			} )
	);
	useEffect( () => () => view.destroy(), [ view ] );

	const baseDoc = useMemo( () => view.state.toText( base ), [ view, base ] );
	const lineEnd = useMemo( () => lineEndOf( base ), [ base ] );
	const isChanged = ! view.state.doc.eq( baseDoc );

	return useMemo(
		() => ( {
			view,
			isChanged,
			getText: () =>
				view.state.doc.eq( baseDoc )
					? base
					: view.state.doc.sliceString( 0, undefined, lineEnd ),
			setText: ( text ) =>
				view.dispatch( {
					changes: {
						from: 0,
						to: view.state.doc.length,
						insert: text,
					},
					userEvent: 'replace',
				} ),
		} ),
		[ view, isChanged, base, baseDoc, lineEnd ]
	);
}
