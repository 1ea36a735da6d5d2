import { useStyleOverride } from '@wordpress/block-editor';
import { useSelect } from '@wordpress/data';
import { useEffect, useLayoutEffect, useState } from '@wordpress/element';
import { store } from '../store';
import { STYLE_ID, cssInSettings, keepInSettings } from './keep-in-settings';
import { LastStyle } from './last-style';
import { OUR_MARK } from './our-sheets';
import { useSiteCascade } from './use-site-cascade';

/** An empty override would be ignored. */
const NO_CSS = ' ';

const marked = ( css?: string ): string | undefined =>
	css === undefined ? css : OUR_MARK + css;

/** Keeps the canvas and block previews styled by the draft, or else by the published CSS. */
export function Preview(): null {
	const { served, live } = useSelect(
		( select ) => ( {
			served: select( store ).getCanvasCss(),
			live: select( store ).getLiveCss(),
		} ),
		[]
	);
	const { css, isBlockTheme } = useSelect(
		( select ) => ( {
			css: live?.steady ?? marked( served ?? cssInSettings( select ) ),
			isBlockTheme: select( store ).isBlockTheme(),
		} ),
		[ live?.steady, served ]
	);
	const typed = live?.typed ?? '';
	const [ lastStyle, setLastStyle ] = useState< LastStyle >();
	// The site's order decides where in the canvas the CSS goes.
	const goesLast = isBlockTheme && css !== undefined;

	useEffect( () => keepInSettings( served ), [ served ] );
	useEffect( () => {
		const style = goesLast ? new LastStyle() : undefined;
		setLastStyle( style );
		return () => style?.remove();
	}, [ goesLast ] );
	useLayoutEffect(
		() => lastStyle?.show( [ css ?? '', typed ] ),
		[ lastStyle, css, typed ]
	);
	// The widget editor's canvas reads no store.
	useStyleOverride( {
		id: STYLE_ID,
		css: lastStyle ? NO_CSS : css,
	} );
	useStyleOverride( {
		id: `${ STYLE_ID }-typed`,
		css: ( ! lastStyle && typed ) || NO_CSS,
	} );
	useSiteCascade( !! css && css + typed !== OUR_MARK );
	return null;
}
