import { isolateHistory } from '@codemirror/commands';
import type { CssEditor } from '../code-editor/use-css-editor';
import type { Change } from '../css/difference';

/** Changes the working text in one undo step. */
export function editText(
	{ view }: CssEditor,
	edit: ( css: string ) => Change | Change[]
): void {
	view.dispatch( {
		changes: edit( view.state.doc.toString() ),
		annotations: isolateHistory.of( 'full' ),
	} );
}
