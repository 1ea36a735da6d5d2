import { setDiagnostics } from '@codemirror/lint';
import { MergeView } from '@codemirror/merge';
import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { useRefEffect } from '@wordpress/compose';
import { __ } from '@wordpress/i18n';
import { marksIn } from '../code-editor/problems/problems';
import { cssEditor } from '../code-editor/setup';
import type { CssEditor } from '../code-editor/use-css-editor';
import './history.css';

interface Side {
	label: string;
	css: string;
}

interface Props {
	left: Side;
	/** The working text. */
	right: Side;
	editor: CssEditor;
	/** Makes the right side editable, with arrows that copy changes to it. */
	onEdit?: ( css: string ) => void;
}

function copyButton(): HTMLElement {
	const button = document.createElement( 'button' );
	button.textContent = '→';
	button.title = __(
		'Copy this change into your text',
		'kntnt-global-styles'
	);
	button.setAttribute( 'aria-label', button.title );
	// CodeMirror listens for the mouse only, and a click without one comes from the keyboard.
	button.addEventListener( 'click', ( { detail } ) => {
		if ( ! detail ) {
			const target = button
				.closest( '.cm-mergeView' )
				?.querySelector< HTMLElement >( '.cm-merge-b .cm-content' );
			button.dispatchEvent(
				new window.MouseEvent( 'mousedown', { bubbles: true } )
			);
			target?.focus();
		}
	} );
	return button;
}

/** They come without their quick fixes, which edit the main view and would pass this copy by. */
function showMarksOf( main: EditorView, copy: EditorView ): void {
	if ( copy.state.doc.eq( main.state.doc ) ) {
		const marks = marksIn( main.state ).map( ( mark ) => ( {
			...mark,
			actions: [],
		} ) );
		copy.dispatch( setDiagnostics( copy.state, marks ) );
	}
}

/** Two texts side by side, with their differences marked. */
export function Comparison( {
	left,
	right,
	editor,
	onEdit,
}: Props ): JSX.Element {
	const host = useRefEffect(
		( parent: HTMLElement ) => {
			const readOnly = EditorState.readOnly.of( true );
			const view = new MergeView( {
				parent,
				a: {
					doc: left.css,
					extensions: [
						cssEditor( left.label ),
						EditorView.lineWrapping,
						readOnly,
					],
				},
				b: {
					doc: right.css,
					extensions: [
						cssEditor( right.label ),
						EditorView.lineWrapping,
						onEdit
							? EditorView.updateListener.of(
									( { docChanged, state } ) =>
										docChanged &&
										onEdit( state.doc.toString() )
								)
							: readOnly,
					],
				},
				collapseUnchanged: {},
				revertControls: onEdit && 'a-to-b',
				renderRevertControl: copyButton,
			} );
			const copyMarks = (): void => showMarksOf( editor.view, view.b );
			copyMarks();
			const stop = editor.onMarks( copyMarks );
			return () => {
				stop();
				view.destroy();
			};
		},
		[ left.css, left.label, right.css, right.label, editor, onEdit ]
	);

	return (
		<div className="kntnt-global-styles-comparison" dir="ltr">
			<div className="kntnt-global-styles-comparison__labels" aria-hidden>
				<span>{ left.label }</span>
				<span>{ right.label }</span>
			</div>
			<div ref={ host } className="kntnt-global-styles-code" />
		</div>
	);
}
