import { select, subscribe } from '@wordpress/data';
import { store } from '../store';
import { dispatchCore, selectCore } from '../wordpress/stores';

interface Style {
	color?: { duotone?: unknown };
}

/** A canvas reads any colour that the browser knows. */
function asRgb( colour: string ): string {
	const context = document.createElement( 'canvas' ).getContext( '2d' )!;
	context.fillStyle = colour;
	context.fillRect( 0, 0, 1, 1 );

	return `rgb(${ context.getImageData( 0, 0, 1, 1 ).data.slice( 0, 3 ).join( ', ' ) })`;
}

function withoutToken( colour: unknown ): unknown {
	const token = select( store )
		.getTokens()
		.find( ( { slug } ) =>
			`${ colour }`.startsWith( `var(--wp--preset--color--${ slug },` )
		);

	return token ? asRgb( token.value ) : colour;
}

/** A duotone is an SVG filter, which takes no variable. So a token that is picked for one gives its present colour. */
export function keepDuotonesPlain(): void {
	subscribe( () => {
		const editor = selectCore( 'core/block-editor' );
		const id = editor?.getSelectedBlockClientId();
		const style = ( id && editor?.getBlockAttributes( id )?.style ) as
			Style | undefined;
		const picked = style?.color?.duotone;
		if ( ! id || ! Array.isArray( picked ) ) {
			return;
		}

		const duotone = picked.map( withoutToken );
		if ( duotone.some( ( colour, index ) => colour !== picked[ index ] ) ) {
			// WordPress makes one undo step of this change and the pick, since they are of the same attribute.
			dispatchCore( 'core/block-editor' )?.updateBlockAttributes(
				[ id ],
				{
					[ id ]: {
						style: {
							...style,
							color: { ...style?.color, duotone },
						},
					},
				},
				true
			);
		}
	}, 'core/block-editor' );
}
