import { useEffect, useState } from '@wordpress/element';
import { request } from '../wordpress/api';
import { selectCore } from '../wordpress/stores';
import { isNamedBy } from '../store/terms';

export interface Theme {
	properties: Record< string, string >;
	/** Every variable that the theme defines anywhere. */
	variable_names: string[];
	palette: { name: string; variable: string }[];
	additional_css: string;
	/** The address of the front page. */
	home: string;
	/** At-rules by device: `mobile`, `tablet`. Empty before WordPress 7.1. */
	breakpoints: Record< string, string >;
	/** The block types that the server knows. */
	blocks: string[];
}

/** The block types of this editor, of which plugins may keep some from the server. */
export const blocksInBrowser = (): string[] =>
	selectCore( 'core/blocks' )
		?.getBlockTypes()
		.map( ( { name } ) => name ) ?? [];

/** Whether a block's name, or a namespace with its star, is among those. */
export const isInBrowser = ( written?: string ): boolean =>
	!! written &&
	blocksInBrowser().some( ( name ) => isNamedBy( written, name ) );

/** What the theme adds to the stylesheet's surroundings, or null if the server did not tell. */
export const requestTheme = (): Promise< Theme | null > =>
	request< Theme >( '/theme' ).catch( () => null );

export function useTheme( requested: Promise< Theme | null > ): Theme | null {
	const [ theme, setTheme ] = useState< Theme | null >( null );
	useEffect( () => void requested.then( setTheme ), [ requested ] );
	return theme;
}
