/**
 * The stylesheet's rules, read from CodeMirror's syntax tree.
 */
import { ensureSyntaxTree } from '@codemirror/language';
import type { EditorState, Text } from '@codemirror/state';
import type { SyntaxNode } from '@lezer/common';
import {
	TOP_LEVEL,
	enter,
	isLayer,
	layersNamed,
	type Nesting,
} from '../css/nesting';
import { membersOf } from '../css/selector';

export interface Range {
	from: number;
	to: number;
}

/** A selector or at-rule with its block. */
export interface Rule extends Range, Nesting {
	/** What stands before the brace. */
	prelude: string;
	/** Where the brace is. */
	brace: number;
	declarations: Range[];
	parent?: Rule;
}

export interface Outline {
	text: string;
	/** In the order that they start. */
	rules: Rule[];
	/** In the order that they are named. */
	layers: string[][];
}

const withoutComments = ( prelude: string ): string =>
	prelude.includes( '/*' )
		? prelude.replace(
				/("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')|\/\*[^]*?\*\//g,
				'$1'
			)
		: prelude;

/**
 * As in a browser, a statement runs to its semicolon or block.
 * The tree may make several nodes of one that it does not know, such as `@layer a.b {}`.
 */
function readBlock( block: SyntaxNode, outline: Outline, parent?: Rule ): void {
	const { text } = outline;
	const around = parent ?? TOP_LEVEL;
	let from: number | undefined;
	let isDeclaration = false;
	let end = 0;
	for ( let node = block.firstChild; node; node = node.nextSibling ) {
		if ( node.name === '{' || node.name === 'Comment' ) {
			continue;
		}
		if ( node.name === ';' || node.name === '}' ) {
			if ( from !== undefined && isDeclaration ) {
				parent?.declarations.push( { from, to: end } );
			}
			from = undefined;
			continue;
		}
		if ( from === undefined ) {
			from = node.from;
			isDeclaration = node.name === 'Declaration';
		}
		end = node.to;
		const last = node.name === 'Declaration' ? null : node.lastChild;
		if (
			! last ||
			! [ 'Block', 'KeyframeList', ';' ].includes( last.name )
		) {
			continue;
		}
		const prelude = withoutComments( text.slice( from, last.from ) ).trim();
		if ( last.name === 'Block' ) {
			const rule: Rule = {
				...enter( around, prelude ),
				from,
				to: end,
				prelude,
				brace: last.from,
				declarations: [],
				parent,
			};
			outline.rules.push( rule );
			if ( isLayer( prelude ) ) {
				outline.layers.push( rule.layer );
			}
			readBlock( last, outline, rule );
		} else if ( isLayer( prelude ) ) {
			outline.layers.push( ...layersNamed( prelude, around ) );
		}
		from = undefined;
	}
}

const outlines = new WeakMap< Text, Outline >();

export function outlineOf( state: EditorState ): Outline {
	let outline = outlines.get( state.doc );
	if ( ! outline ) {
		outline = { text: state.doc.toString(), rules: [], layers: [] };
		readBlock(
			ensureSyntaxTree( state, state.doc.length, Infinity )!.topNode,
			outline
		);
		outlines.set( state.doc, outline );
	}
	return outline;
}

/** The rules and at-rules that a rule is inside, the outermost first. */
export const parentsOf = ( { parent }: Rule ): Rule[] =>
	parent ? [ ...parentsOf( parent ), parent ] : [];

/** The style rules whose selector asks for a class, by itself or through the rule that it is nested in. */
export const rulesNaming = ( { rules }: Outline, name: string ): Rule[] =>
	rules.filter(
		( { selector } ) =>
			( selector.includes( name ) || selector.includes( '\\' ) ) &&
			membersOf( selector ).some( ( { classes } ) =>
				classes.includes( name )
			)
	);

/** A rule with the indentation of its first line, so that its lines stay aligned. */
export function withIndent( { from, to }: Range, text: string ): Range {
	const lineStart = text.lastIndexOf( '\n', from - 1 ) + 1;
	return {
		from: text.slice( lineStart, from ).trim()
			? from
			: Math.min( from, lineStart ),
		to,
	};
}
