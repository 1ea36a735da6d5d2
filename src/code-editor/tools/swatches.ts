import { syntaxTree } from '@codemirror/language';
import {
	StateEffect,
	type EditorState,
	type Extension,
} from '@codemirror/state';
import {
	Decoration,
	ViewPlugin,
	WidgetType,
	keymap,
	type DecorationSet,
	type EditorView,
	type ViewUpdate,
} from '@codemirror/view';
import type { SyntaxNode } from '@lezer/common';
import { __ } from '@wordpress/i18n';
import type { Range } from '../../css/changes';
import { anchorAt, inMain, type Workbench } from '../workbench';

/** Valid as a colour, but with none to show. */
const NO_COLOUR =
	/\b(?:var|env|attr|if)\(|^(?:inherit|initial|unset|revert.*|currentcolor)$/i;

/** Colours of the system whose names are everyday words too. */
const SYSTEM_COLOUR =
	/^(?:background|menu|window|scrollbar|field|mark|highlight|canvas)$/i;

/** In these a word such as `tan` is a name. */
const TAKES_NAMES =
	/^(?:animation|transition|font|grid|container|counter|will-change|view-)/i;

const LONGEST = 200;

export const isColour = ( value: string ): boolean =>
	! NO_COLOUR.test( value ) && window.CSS.supports( 'color', value );

function isName( node: SyntaxNode, state: EditorState ): boolean {
	return (
		SYSTEM_COLOUR.test( state.sliceDoc( node.from, node.to ) ) ||
		( !! node.parent &&
			TAKES_NAMES.test(
				state.sliceDoc( node.parent.from, node.parent.from + 12 )
			) )
	);
}

function coloursIn(
	state: EditorState,
	range: Range,
	{ variables }: Workbench
): ( Range & { colour: string } )[] {
	const found: ( Range & { colour: string } )[] = [];
	syntaxTree( state ).iterate( {
		...range,
		enter( { name, from, to, node } ) {
			const mayBeColour =
				name === 'ColorLiteral' ||
				name === 'CallExpression' ||
				( name === 'ValueName' && ! isName( node, state ) );
			const colour =
				mayBeColour &&
				to - from < LONGEST &&
				variables.resolve( state.sliceDoc( from, to ) );
			if ( colour && isColour( colour ) ) {
				found.push( { from, to, colour } );
				return false;
			}
		},
	} );
	return found;
}

/** Before its semicolon is typed, the tree may take a value for a selector. */
function callAt( state: EditorState, position: number ): Range | undefined {
	const line = state.doc.lineAt( position );
	return [
		...line.text.matchAll(
			/#[\da-f]{3,8}|\b(?:var|rgba?|hsla?)\([^()]*\)/gi
		),
	]
		.map( ( { index, 0: text } ) => ( {
			from: line.from + index,
			to: line.from + index + text.length,
		} ) )
		.find( ( { from, to } ) => from <= position && position <= to );
}

/** Opens the picker on the colour at a position, or else to put one there. */
function pickColour(
	view: EditorView,
	position: number,
	workbench: Workbench
): true {
	const here = { from: position, to: position };
	const { from, to } =
		coloursIn( view.state, here, workbench ).at( -1 ) ??
		callAt( view.state, position ) ??
		here;
	workbench.openTool( {
		kind: 'colour',
		from: inMain( view, from ),
		to: inMain( view, to ),
		view,
		anchor: anchorAt( view, from ),
	} );
	return true;
}

export function swatchElement( colour: string ): HTMLElement {
	const swatch = document.createElement( 'span' );
	swatch.className = 'kntnt-global-styles-swatch';
	swatch.style.backgroundColor = colour;
	return swatch;
}

class Swatch extends WidgetType {
	constructor(
		readonly colour: string,
		private readonly workbench: Workbench
	) {
		super();
	}

	eq( other: Swatch ): boolean {
		return other.colour === this.colour;
	}

	toDOM( view: EditorView ): HTMLElement {
		const swatch = swatchElement( this.colour );
		swatch.title = __( 'Pick a color (F4)', 'kntnt-global-styles' );
		swatch.onmousedown = ( event ) => event.preventDefault();
		swatch.onclick = () =>
			pickColour( view, view.posAtDOM( swatch ), this.workbench );
		return swatch;
	}
}

const variablesRead = StateEffect.define();

/** Shows each colour before its text, and lets it be picked. */
export function swatches( workbench: Workbench ): Extension {
	const draw = ( { state, visibleRanges }: EditorView ): DecorationSet =>
		Decoration.set(
			visibleRanges
				.flatMap( ( range ) => coloursIn( state, range, workbench ) )
				.map( ( { from, colour } ) =>
					Decoration.widget( {
						widget: new Swatch( colour, workbench ),
						side: 1,
					} ).range( from )
				),
			true
		);

	const plugin = ViewPlugin.define(
		( view ) => ( {
			decorations: draw( view ),
			destroy: workbench.variables.changes.listen( () =>
				view.dispatch( { effects: variablesRead.of( null ) } )
			),
			update( update: ViewUpdate ) {
				if (
					update.docChanged ||
					update.viewportChanged ||
					syntaxTree( update.state ) !==
						syntaxTree( update.startState ) ||
					update.transactions.some( ( { effects } ) =>
						effects[ 0 ]?.is( variablesRead )
					)
				) {
					this.decorations = draw( view );
				}
			},
		} ),
		{ decorations: ( { decorations } ) => decorations }
	);
	return [
		plugin,
		keymap.of( [
			{
				key: 'F4',
				run: ( view ) =>
					pickColour(
						view,
						view.state.selection.main.head,
						workbench
					),
			},
		] ),
	];
}
