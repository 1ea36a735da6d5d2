import { BaseControl, ColorPalette, ColorPicker } from '@wordpress/components';
import { useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { Range } from '../../css/changes';
import { replacingWords } from '../../css/edits/words';
import { useTheme } from '../site-theme';
import { isColour } from './swatches';
import type { CssEditor } from '../use-css-editor';

interface Choice {
	name: string;
	variable: string;
}

/** Core's picker reads only some notations, so the browser paints the colour and tells what it got. */
function toHex( colour: string ): string {
	const canvas = document.createElement( 'canvas' ).getContext( '2d' )!;
	canvas.fillStyle = colour;
	canvas.fillRect( 0, 0, 1, 1 );
	const channels = [ ...canvas.getImageData( 0, 0, 1, 1 ).data ];
	return `#${ channels.map( ( each ) => each.toString( 16 ).padStart( 2, '0' ) ).join( '' ) }`;
}

/** Picks the colour in a range of the text. All that is tried is one undo step. */
export function ColourTool( {
	editor,
	range,
	onDone,
}: {
	editor: CssEditor;
	range: Range;
	onDone: () => void;
} ): JSX.Element {
	const { view, variables } = editor;
	const theme = useTheme( editor.theme );
	const [ text, setText ] = useState( () =>
		view.state.sliceDoc( range.from, range.to )
	);
	const written = useRef( { to: range.to, doc: view.state.doc } );
	const [ defined ] = useState(
		() =>
			/(--[^\s:]+)\s*:[^;{}]*$/.exec(
				view.state.sliceDoc(
					Math.max( 0, range.from - 200 ),
					range.from
				)
			)?.[ 1 ]
	);

	function write( insert: string ): void {
		const { to, doc } = written.current;
		// The range is void if the text has changed in another way.
		if ( doc !== view.state.doc ) {
			onDone();
			return;
		}
		const edit = replacingWords( editor.getSheet(), [
			{ from: range.from, to, insert },
		] );
		if ( ! editor.apply( edit, { gesture: written } ) ) {
			onDone();
			return;
		}
		written.current = {
			to: range.from + insert.length,
			doc: view.state.doc,
		};
		setText( insert );
	}

	function palette( label: string, choices: Choice[] ): React.ReactNode {
		// A variable cannot be its own value.
		const colours = choices
			.filter( ( { variable } ) => variable !== defined )
			.map( ( { name, variable } ) => ( {
				name,
				slug: `var(${ variable })`,
				color: variables.resolve( `var(${ variable })` ),
			} ) )
			.filter( ( { color } ) => isColour( color ) );
		return (
			colours.length > 0 && (
				<div>
					<BaseControl.VisualLabel>{ label }</BaseControl.VisualLabel>
					<ColorPalette
						aria-label={ label }
						colors={ colours }
						// With a selected colour, a click on another variable of that colour would deselect.
						clearable={ false }
						disableCustomColors
						onChange={ ( _, index = 0 ) => {
							write( colours[ index ]!.slug );
							onDone();
						} }
					/>
				</div>
			)
		);
	}

	return (
		<div className="kntnt-global-styles-tool__colours">
			<ColorPicker
				enableAlpha
				color={ toHex( variables.resolve( text ) ) }
				onChange={ write }
			/>
			<div className="kntnt-global-styles-tool__palettes">
				{ palette(
					__( 'Theme', 'kntnt-global-styles' ),
					theme?.palette ?? []
				) }
				{ palette(
					__( 'Stylesheet', 'kntnt-global-styles' ),
					[ ...variables.own.keys() ].map( ( name ) => ( {
						name,
						variable: name,
					} ) )
				) }
			</div>
		</div>
	);
}
