import { debounce } from '@wordpress/compose';
import { useEffect, useState } from '@wordpress/element';
import { isBlockStyle } from '../wordpress/class-list';
import { canvasDocument } from '../wordpress/canvas-document';
import { forget, rulesOf } from '../canvas/canvas-classes';

const isSheet = ( node: Node | null ): boolean =>
	node?.nodeName === 'STYLE' || node?.nodeName === 'LINK';

/** The classes that no stylesheet in the canvas names. Block styles are WordPress's own business. */
export function useUnknownClasses( classes: string[] ): string[] {
	const [ unknown, setUnknown ] = useState( '' );
	useEffect( () => {
		const candidates = classes.filter( ( name ) => ! isBlockStyle( name ) );
		if ( ! candidates.length ) {
			return;
		}
		const canvas = canvasDocument();
		const check = (): void =>
			setUnknown(
				candidates
					.filter( ( name ) => ! rulesOf( name ).length )
					.join( ' ' )
			);
		// Reading a whole framework at each key would hold the canvas back.
		const checkSoon = debounce( check, 300 );
		// A <style> fires load after each change, as a <link> does once.
		const onLoad = ( { target }: Event ): void => {
			if ( isSheet( target as Node ) ) {
				forget( ( target as HTMLStyleElement ).sheet! );
				checkSoon();
			}
		};
		check();
		canvas.addEventListener( 'load', onLoad, true );
		return () => {
			checkSoon.cancel();
			canvas.removeEventListener( 'load', onLoad, true );
		};
	}, [ classes ] );
	return unknown.split( ' ' ).filter( ( name ) => classes.includes( name ) );
}
