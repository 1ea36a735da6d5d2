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
	read: ( from?: unknown ) => EditorSettings | undefined;
	write: ( settings: EditorSettings ) => void;
}

/** Canvases and previews take their styles from one of these, and core refills each from the one before. */
const HOLDERS: Holder[] = [
	{
		store: 'core/edit-site',
		read: ( from ) => selectCore( 'core/edit-site', from )?.getSettings(),
		write: ( settings ) =>
			dispatchCore( 'core/edit-site' )?.updateSettings( settings ),
	},
	{
		store: 'core/editor',
		read: ( from ) =>
			selectCore( 'core/editor', from )?.getEditorSettings(),
		write: ( settings ) =>
			dispatchCore( 'core/editor' )?.updateEditorSettings( settings ),
	},
	{
		store: 'core/block-editor',
		read: ( from ) =>
			selectCore( 'core/block-editor', from )?.getSettings(),
		write: ( settings ) =>
			dispatchCore( 'core/block-editor' )?.updateSettings( settings ),
	},
];

/** The CSS that the page came with. */
export const cssInSettings = ( from: unknown ): string | undefined =>
	HOLDERS.flatMap( ( { read } ) => read( from )?.styles ?? [] ).find(
		( { id } ) => id === STYLE_ID
	)?.css;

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
