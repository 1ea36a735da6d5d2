import { useStyleOverride } from '@wordpress/block-editor';
import { useSelect } from '@wordpress/data';
import { useEffect, useLayoutEffect, useState } from '@wordpress/element';
import { store } from '../store';
import { STYLE_ID, cssInSettings, keepInSettings } from './keep-in-settings';
import { LastStyle } from './last-style';

/** An empty override would be ignored. */
const NO_CSS = ' ';

/** Keeps the canvas and block previews styled by the draft, or else by the published CSS. */
export function Preview(): null {
	const { served, live } = useSelect(
		( select ) => ( {
			served: select( store ).getCanvasCss(),
			live: select( store ).getLiveCss(),
		} ),
		[]
	);
	const css = live?.steady ?? served;
	const typed = live?.typed ?? '';
	// The site's order decides where in the canvas the CSS goes.
	const lastCss = useSelect(
		( select ) =>
			select( store ).isBlockTheme()
				? ( css ?? cssInSettings( select ) )
				: undefined,
		[ css ]
	);
	const [ lastStyle, setLastStyle ] = useState< LastStyle >();
	const goesLast = lastCss !== undefined;

	useEffect( () => keepInSettings( served ), [ served ] );
	useEffect( () => {
		const style = goesLast ? new LastStyle() : undefined;
		setLastStyle( style );
		return () => style?.remove();
	}, [ goesLast ] );
	useLayoutEffect(
		() => lastStyle?.show( [ lastCss ?? '', typed ] ),
		[ lastStyle, lastCss, typed ]
	);
	// The widget editor's canvas reads no store.
	useStyleOverride( {
		id: STYLE_ID,
		css: lastStyle || css === '' ? NO_CSS : ( css ?? undefined ),
	} );
	useStyleOverride( {
		id: `${ STYLE_ID }-typed`,
		css: ( ! lastStyle && typed ) || NO_CSS,
	} );
	return null;
}
