import { setDiagnostics } from '@codemirror/lint';
import { MergeView } from '@codemirror/merge';
import { EditorState, type EditorStateConfig } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { useRefEffect } from '@wordpress/compose';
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
	right: Side;
	/** Lends its marks of mistakes, if the right side is its text. */
	editor?: CssEditor;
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
export function Comparison( { left, right, editor }: Props ): JSX.Element {
	const host = useRefEffect(
		( parent: HTMLElement ) => {
			const pane = ( { css, label }: Side ): EditorStateConfig => ( {
				doc: css,
				extensions: [
					cssEditor( label ),
					EditorView.lineWrapping,
					EditorState.readOnly.of( true ),
				],
			} );
			const view = new MergeView( {
				parent,
				a: pane( left ),
				b: pane( right ),
				collapseUnchanged: {},
				// By default, scattered changes in a long text show as one. This bounds the time instead.
				diffConfig: { scanLimit: 100_000, timeout: 300 },
			} );
			const copyMarks = (): void =>
				editor && showMarksOf( editor.view, view.b );
			copyMarks();
			const stop = editor?.onMarks( copyMarks );
			return () => {
				stop?.();
				view.destroy();
			};
		},
		[ left.css, left.label, right.css, right.label, editor ]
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
