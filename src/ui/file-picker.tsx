import { forwardRef } from '@wordpress/element';
import { request } from '../wordpress/api';

/** A file's text, decoded by the server as WP-CLI would, and a notice if its encoding was guessed. */
export async function readText(
	file: File
): Promise< { css: string; notice: string | null } > {
	const url = await new Promise< string >( ( resolve, reject ) => {
		const reader = new window.FileReader();
		reader.onload = () => resolve( String( reader.result ) );
		reader.onerror = () => reject( reader.error );
		reader.readAsDataURL( file );
	} );
	return request( '/decode', { file: url.split( ',' )[ 1 ] ?? '' } );
}

/** A file input to click() from a menu, which itself is gone by the time that a file is chosen. */
export const FilePicker = forwardRef<
	HTMLInputElement,
	{ accept: string; onPick: ( file: File ) => void }
>( function HiddenInput( { accept, onPick }, ref ) {
	return (
		<input
			ref={ ref }
			type="file"
			accept={ accept }
			hidden
			onChange={ ( { target } ) => {
				const file = target.files?.[ 0 ];
				if ( file ) {
					onPick( file );
				}
				// So that the same file can be picked again.
				target.value = '';
			} }
		/>
	);
} );
