import { subscribe } from '@wordpress/data';
import {
	dispatchCore,
	selectCore,
	type EditorSettings,
} from '../wordpress/stores';
import { placeLast } from './place-last';

export const STYLE_ID = 'kntnt-global-styles';

interface Holder {
	store: string;
	read: () => EditorSettings | undefined;
	write: ( settings: EditorSettings ) => void;
}

/** Canvases and previews take their styles from one of these, and core refills each from the one before. */
const HOLDERS: Holder[] = [
	{
		store: 'core/edit-site',
		read: () => selectCore( 'core/edit-site' )?.getSettings(),
		write: ( settings ) =>
			dispatchCore( 'core/edit-site' )?.updateSettings( settings ),
	},
	{
		store: 'core/editor',
		read: () => selectCore( 'core/editor' )?.getEditorSettings(),
		write: ( settings ) =>
			dispatchCore( 'core/editor' )?.updateEditorSettings( settings ),
	},
	{
		store: 'core/block-editor',
		read: () => selectCore( 'core/block-editor' )?.getSettings(),
		write: ( settings ) =>
			dispatchCore( 'core/block-editor' )?.updateSettings( settings ),
	},
];

/**
 * Keeps our entry in the editors' styles current and last, whenever core rebuilds them.
 *
 * @return Stops doing so.
 */
export function keepInSettings( css: string | null ): () => void {
	const stops = HOLDERS.filter( ( { read } ) => read() ).map(
		( { store, read, write } ) => {
			let checked: EditorSettings[ 'styles' ];
			const check = (): void => {
				const styles = read()?.styles;
				if ( styles !== checked && Array.isArray( styles ) ) {
					checked = placeLast( styles, STYLE_ID, css );
					if ( checked !== styles ) {
						write( { styles: checked } );
					}
				}
			};
			check();
			return subscribe( check, store );
		}
	);
	return () => stops.forEach( ( stop ) => stop() );
}
