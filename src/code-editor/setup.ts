import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, indentWithTab } from '@codemirror/commands';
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
import { lintGutter, nextDiagnostic } from '@codemirror/lint';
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
import { __ } from '@wordpress/i18n';
import { completion } from './completion/completion';
import { phrases } from './phrases';
import { quickFixKeymap } from './problems/quick-fixes';
import { swatches } from './tools/swatches';
import { variableAids } from './variables/variable-aids';
import type { Workbench } from './workbench';
import { undoKeys } from './undo-keys';
import { NO_EMOJI } from '../wordpress/emoji';
import { ownInputOnly } from './own-input';
import './code.css';
import { isProblem } from './problems/problems';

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

export const HELP_ID = 'kntnt-global-styles-code-help';

const basics = (): Extension => [
	css(),
	drawSelection(),
	highlightSpecialChars(),
	indentUnit.of( '\t' ),
	syntaxHighlighting( colours ),
	phrases(),
	keymap.of( defaultKeymap ),
	EditorView.contentAttributes.of( { tabindex: '0' } ),
	EditorView.editorAttributes.of( { class: NO_EMOJI } ),
];

/** A plain CSS editor with the given accessible name. */
export const cssEditor = ( label: string ): Extension => [
	basics(),
	EditorView.contentAttributes.of( { 'aria-label': label } ),
	lineNumbers(),
];

/** What every view of the working text has. Its keys come before the basic ones, so that Escape closes a list or panel first. */
export const writingAids = ( workbench: Workbench ): Extension => [
	keymap.of( [
		...closeBracketsKeymap,
		...quickFixKeymap,
		{ key: 'F8', run: nextDiagnostic },
	] ),
	undoKeys( workbench ),
	ownInputOnly,
	EditorView.lineWrapping,
	bracketMatching(),
	closeBrackets(),
	indentOnInput(),
	completion( workbench ),
	swatches( workbench ),
	variableAids( workbench ),
	EditorState.allowMultipleSelections.of( true ),
];

/** The editor of the whole stylesheet. */
export const writingEditor = ( aids: Extension ): Extension => [
	aids,
	keymap.of( [ ...searchKeymap, ...foldKeymap, indentWithTab ] ),
	cssEditor( __( 'Stylesheet', 'kntnt-global-styles' ) ),
	lintGutter( { markerFilter: ( marks ) => marks.filter( isProblem ) } ),
	foldGutter(),
	search( { top: true } ),
	EditorView.contentAttributes.of( { 'aria-describedby': HELP_ID } ),
];

/** The editor of one rule. Tab leaves it. */
export const ruleEditor = ( aids: Extension ): Extension => [ aids, basics() ];
