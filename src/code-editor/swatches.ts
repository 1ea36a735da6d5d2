import { syntaxTree } from '@codemirror/language';
import type { Range } from '@codemirror/state';
import {
	Decoration,
	ViewPlugin,
	WidgetType,
	type DecorationSet,
	type EditorView,
	type ViewUpdate,
} from '@codemirror/view';

/** Valid as a colour, but with none to show. */
const NO_COLOUR =
	/\b(?:var|env|attr|if)\(|^(?:inherit|initial|unset|revert.*|currentcolor)$/i;

class Swatch extends WidgetType {
	constructor( readonly colour: string ) {
		super();
	}

	eq( other: Swatch ): boolean {
		return other.colour === this.colour;
	}

	toDOM(): HTMLElement {
		const swatch = document.createElement( 'span' );
		swatch.className = 'kntnt-global-styles-swatch';
		swatch.style.backgroundColor = this.colour;
		return swatch;
	}
}

function findSwatches( { state, visibleRanges }: EditorView ): DecorationSet {
	const found: Range< Decoration >[] = [];
	for ( const range of visibleRanges ) {
		syntaxTree( state ).iterate( {
			...range,
			enter( { name, from, to } ) {
				const text =
					[ 'ColorLiteral', 'CallExpression', 'ValueName' ].includes(
						name
					) && to - from < 200
						? state.sliceDoc( from, to )
						: '';
				const isColour =
					text !== '' &&
					! NO_COLOUR.test( text ) &&
					window.CSS.supports( 'color', text );
				if ( isColour ) {
					found.push(
						Decoration.widget( {
							widget: new Swatch( text ),
							side: 1,
						} ).range( from )
					);
				}
				return ! isColour;
			},
		} );
	}
	return Decoration.set( found, true );
}

/** Shows each colour before its text. */
export const swatches = ViewPlugin.define(
	( view ) => ( {
		decorations: findSwatches( view ),
		update( update: ViewUpdate ) {
			if (
				update.docChanged ||
				update.viewportChanged ||
				syntaxTree( update.state ) !== syntaxTree( update.startState )
			) {
				this.decorations = findSwatches( update.view );
			}
		},
	} ),
	{ decorations: ( plugin ) => plugin.decorations }
);
