/**
 * Shows a variable's value, leads to its definition, and starts renaming it.
 */
import type { EditorState, Extension } from '@codemirror/state';
import {
	EditorView,
	activateHover,
	hoverTooltip,
	keymap,
} from '@codemirror/view';
import { speak } from '@wordpress/a11y';
import { __ } from '@wordpress/i18n';
import type { Range } from '../../css/changes';
import { placeOf } from '../../css/variables';
import { isColour, swatchElement } from '../tools/swatches';
import type { Variables } from './variables';
import { anchorAt, type Workbench } from '../workbench';

const REACH = 200;
const MOST_DEFINITIONS = 5;

/** The variable whose name, or whose `var(`, is at a position. */
function variableAt(
	state: EditorState,
	position: number
): ( Range & { name: string } ) | undefined {
	const start = Math.max( 0, position - REACH );
	const around = state.sliceDoc( start, position + REACH );
	for ( const match of around.matchAll(
		/(?:var\(\s*)?(?<![\w.-])(--[\w\u0080-\uffff-]+)/gi
	) ) {
		const from = start + match.index;
		const to = from + match[ 0 ].length;
		if ( from <= position && position <= to ) {
			return { from, to, name: match[ 1 ]! };
		}
	}
}

function describe(
	name: string,
	variables: Variables
): HTMLElement | undefined {
	const ofTheme = variables.ofTheme[ name ];
	const definitions = [
		...( variables.own.get( name ) ?? [] )
			.filter( ( { value } ) => value )
			.slice( 0, MOST_DEFINITIONS )
			.map( ( each ) => ( {
				value: each.value.slice( 0, REACH ),
				where: placeOf( each ),
			} ) ),
		...( ofTheme
			? [
					{
						value: ofTheme,
						where: __( 'the theme', 'kntnt-global-styles' ),
					},
				]
			: [] ),
	];
	if ( ! definitions.length ) {
		return undefined;
	}
	const list = document.createElement( 'div' );
	list.className = 'kntnt-global-styles-variable';
	for ( const { value, where } of definitions ) {
		const resolved = variables.resolve( value );
		const row = list.appendChild( document.createElement( 'div' ) );
		row.append(
			isColour( resolved ) ? swatchElement( resolved ) : '',
			resolved === value ? `${ value } ` : `${ value } = ${ resolved } `,
			Object.assign( document.createElement( 'small' ), {
				textContent: where,
			} )
		);
	}
	return list;
}

export function variableAids( { variables, openTool }: Workbench ): Extension {
	const hover = hoverTooltip(
		( { state }, position ) => {
			const variable = variableAt( state, position );
			const dom = variable && describe( variable.name, variables );
			return dom
				? {
						pos: variable.from,
						end: variable.to,
						above: true,
						create: () => ( { dom } ),
					}
				: null;
		},
		{ hideOnChange: true }
	);

	/** The theme's variables have no place to go to, so their value is shown. */
	function goToDefinition( view: EditorView, position: number ): boolean {
		const name = variableAt( view.state, position )?.name;
		if ( ! name ) {
			return false;
		}
		variables.read();
		const definition = variables.own.get( name )?.[ 0 ];
		if ( definition ) {
			openTool( { kind: 'reveal', position: definition.from } );
		} else {
			activateHover( view, position, 1, {
				tooltip: hover,
				until: ( { selection } ) => !! selection,
			} );
			speak( describe( name, variables )?.textContent ?? '' );
		}
		return true;
	}

	function rename( view: EditorView ): boolean {
		const variable = variableAt(
			view.state,
			view.state.selection.main.head
		);
		if ( variable ) {
			variables.read();
			openTool( {
				kind: 'rename',
				name: variable.name,
				view,
				anchor: anchorAt( view, variable.from ),
			} );
		}
		return !! variable;
	}

	return [
		hover,
		keymap.of( [
			{
				key: 'F12',
				run: ( view ) =>
					goToDefinition( view, view.state.selection.main.head ),
			},
			{ key: 'F2', run: rename },
		] ),
		EditorView.domEventHandlers( {
			mousedown( event, view ) {
				const position =
					( event.ctrlKey || event.metaKey ) &&
					view.posAtCoords( event );
				return (
					typeof position === 'number' &&
					goToDefinition( view, position )
				);
			},
		} ),
	];
}
