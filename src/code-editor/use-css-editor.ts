import { isolateHistory } from '@codemirror/commands';
import { EditorState, type Extension, type Text } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { dispatch, select, subscribe } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { store } from '../store';
import { lineEndOf } from './line-ends';

export interface CssEditor {
	view: EditorView;
	/** The working text. */
	getText: () => string;
	/** Replaces the text, in one undo step and with the line ends that the stylesheet has. */
	setText: ( text: string ) => void;
}

/** A text from the store, and the lines that CodeMirror made of it. */
class Baseline {
	private readonly lineEnd: string;

	constructor(
		private readonly text: string,
		private readonly doc: Text
	) {
		this.lineEnd = lineEndOf( text );
	}

	/** While the lines are unchanged, their text is the original byte for byte. */
	textOf( doc: Text ): string {
		return doc.eq( this.doc )
			? this.text
			: doc.sliceString( 0, undefined, this.lineEnd );
	}
}

const getText = (): string => select( store ).getText() ?? '';

function replaceAll( view: EditorView, insert: Text ): void {
	if ( ! insert.eq( view.state.doc ) ) {
		view.dispatch( {
			changes: { from: 0, to: view.state.doc.length, insert },
			selection: {
				anchor: Math.min(
					view.state.selection.main.head,
					insert.length
				),
			},
			annotations: isolateHistory.of( 'full' ),
		} );
	}
}

function createEditor(
	extensions: Extension
): CssEditor & { followStore: () => void } {
	let shown = getText();
	const tellStore = EditorView.updateListener.of(
		( { docChanged, state } ) => {
			if ( docChanged ) {
				shown = baseline.textOf( state.doc );
				dispatch( store ).edit( shown );
			}
		}
	);
	const view = new EditorView( {
		state: EditorState.create( {
			doc: shown,
			extensions: [ extensions, tellStore ],
		} ),
	} );
	let baseline = new Baseline( shown, view.state.doc );

	return {
		view,
		getText,
		setText: ( text ) => replaceAll( view, view.state.toText( text ) ),
		followStore() {
			if ( select( store ).isOpen() && getText() !== shown ) {
				shown = getText();
				const doc = view.state.toText( shown );
				baseline = new Baseline( shown, doc );
				replaceAll( view, doc );
			}
		},
	};
}

/**
 * Owns a CodeMirror view of the working text. A change from elsewhere is one undo step in it.
 * The view outlives the element that shows it, so tabs can come and go.
 *
 * @param extensions Called once.
 */
export function useCssEditor( extensions: () => Extension ): CssEditor {
	const [ editor ] = useState( () => createEditor( extensions() ) );
	useEffect( () => {
		editor.followStore();
		const stop = subscribe( editor.followStore, store );
		return () => {
			stop();
			editor.view.destroy();
		};
	}, [ editor ] );
	return editor;
}
