import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { css } from '@codemirror/lang-css';
import {
	defaultHighlightStyle,
	indentUnit,
	syntaxHighlighting,
} from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import {
	EditorView,
	drawSelection,
	keymap,
	lineNumbers,
} from '@codemirror/view';

/** A CSS editor with the given accessible name. */
export function cssEditor( label: string ): Extension {
	return [
		css(),
		lineNumbers(),
		history(),
		drawSelection(),
		indentUnit.of( '\t' ),
		syntaxHighlighting( defaultHighlightStyle ),
		keymap.of( [ ...defaultKeymap, ...historyKeymap ] ),
		EditorView.contentAttributes.of( { 'aria-label': label } ),
	];
}
