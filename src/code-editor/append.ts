import { appending } from '../css/edits/append';
import type { CssEditor } from './use-css-editor';

/** Adds text at the end, and tells whether it could. What is added may be broken, and is then marked like any text. */
export function append( editor: CssEditor, text: string ): boolean {
	editor.view.focus();
	return editor.apply( appending( editor.getSheet(), text ) );
}
