import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import {
	defaultKeymap,
	history,
	historyKeymap,
	indentWithTab,
} from '@codemirror/commands';
import { css } from '@codemirror/lang-css';
import {
	HighlightStyle,
	bracketMatching,
	foldGutter,
	foldKeymap,
	indentOnInput,
	indentUnit,
	syntaxHighlighting,
} from '@codemirror/language';
import { lintGutter, lintKeymap } from '@codemirror/lint';
import { search, searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import {
	EditorView,
	drawSelection,
	highlightSpecialChars,
	keymap,
	lineNumbers,
} from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { completion } from './completion';
import { phrases } from './phrases';
import { swatches } from './swatches';
import './code.css';

/** Dark enough for WCAG AA, also on a marked line. */
const colours = HighlightStyle.define( [
	{ tag: tags.comment, color: '#5c6166' },
	{
		tag: [
			tags.className,
			tags.tagName,
			tags.labelName,
			tags.attributeName,
		],
		color: '#0a4b78',
	},
	{ tag: [ tags.keyword, tags.variableName ], color: '#6b2fa0' },
	{
		tag: [ tags.number, tags.unit, tags.color, tags.atom ],
		color: '#005c12',
	},
	{ tag: [ tags.string, tags.escape ], color: '#8a2424' },
] );

/** A plain CSS editor with the given accessible name. */
export function cssEditor( label: string ): Extension {
	return [
		css(),
		lineNumbers(),
		history(),
		drawSelection(),
		highlightSpecialChars(),
		indentUnit.of( '\t' ),
		syntaxHighlighting( colours ),
		phrases(),
		keymap.of( [ ...defaultKeymap, ...historyKeymap ] ),
		EditorView.contentAttributes.of( {
			'aria-label': label,
			tabindex: '0',
		} ),
	];
}

/** The stylesheet's editor. The aids' keys come first, so that Escape closes a list or panel before all else. */
export function writingEditor( label: string, helpId: string ): Extension {
	return [
		keymap.of( [
			...closeBracketsKeymap,
			...searchKeymap,
			...foldKeymap,
			...lintKeymap,
			indentWithTab,
		] ),
		cssEditor( label ),
		lintGutter(),
		foldGutter(),
		bracketMatching(),
		closeBrackets(),
		indentOnInput(),
		search( { top: true } ),
		completion(),
		swatches,
		EditorState.allowMultipleSelections.of( true ),
		EditorView.contentAttributes.of( { 'aria-describedby': helpId } ),
	];
}
