import { select } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { store } from '../store';
import { CANVAS } from '../wordpress/canvas-document';
import { rulesOf } from './canvas-classes';

const LOOK_MS = 1000;

/** A classic theme's canvas is never quite its site. A block theme's is, unless the theme or a plugin styles the editor apart. */
const mayDiffer = (): boolean =>
	! select( store ).getSite().isBlockTheme ||
	rulesOf( CANVAS.slice( 1 ) ).some(
		( { selectorText = '', parentStyleSheet } ) =>
			! /\/wp-(?:admin|includes)\//.test(
				parentStyleSheet?.href ?? ''
			) && selectorText.includes( `${ CANVAS } ` )
	);

/** Keeps the canvas to the site's cascade while there is CSS. The code for it loads only where it has work to do. */
export function useSiteCascade( hasCss: boolean ): void {
	useEffect( () => {
		let stop: Promise< () => void > | undefined;
		function startIfNeeded(): void {
			if ( hasCss && ! stop && mayDiffer() ) {
				stop = import(
					/* webpackChunkName: "lazy-site-cascade" */ './site-cascade/follow-site'
				).then( ( { followSite } ) => followSite() );
				// A download that failed is tried again.
				stop.catch( () => ( stop = undefined ) );
			}
		}
		startIfNeeded();
		const timer = setInterval( startIfNeeded, LOOK_MS );
		return () => {
			clearInterval( timer );
			stop?.then( ( each ) => each() );
		};
	}, [ hasCss ] );
}
