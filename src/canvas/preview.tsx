import { useStyleOverride } from '@wordpress/block-editor';
import { useSelect } from '@wordpress/data';
import { useEffect, useLayoutEffect, useState } from '@wordpress/element';
import { store } from '../store';
import { CanvasStyles } from './canvas-styles';
import { STYLE_ID, cssInSettings, keepInSettings } from './keep-in-settings';
import { OUR_MARK } from './our-sheets';
import { useSiteCascade } from './use-site-cascade';

/** An empty override would be ignored. */
const NO_CSS = ' ';

/** Keeps the canvas and block previews styled by the draft, or else by the published CSS. */
export function Preview(): null {
	const { served, loaded, live, goLast } = useSelect(
		( select ) => ( {
			served: select( store ).getServed()?.css ?? null,
			loaded: cssInSettings( select ),
			live: select( store ).getLiveCss(),
			// The site's order decides where in the canvas the CSS goes.
			goLast: select( store ).getSite().isBlockTheme,
		} ),
		[]
	);
	const whole = served ?? loaded;
	const first =
		live?.first ?? ( whole === undefined ? whole : OUR_MARK + whole );
	const rest = live?.rest;
	const [ styles, setStyles ] = useState< CanvasStyles >();

	useEffect( () => keepInSettings( served ), [ served ] );
	useEffect( () => {
		const made = new CanvasStyles( goLast );
		setStyles( made );
		return () => made.remove();
	}, [ goLast ] );
	useLayoutEffect(
		() =>
			styles?.show( [
				...( goLast && first ? [ first ] : [] ),
				...( rest ?? [] ),
			] ),
		[ styles, goLast, first, rest ]
	);
	// The widget editor's canvas reads no store.
	useStyleOverride( { id: STYLE_ID, css: goLast && first ? NO_CSS : first } );
	useSiteCascade( !! ( whole || live ) );
	return null;
}
