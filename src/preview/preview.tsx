import { useStyleOverride } from '@wordpress/block-editor';
import { useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { store } from '../store';
import { followText } from './follow-text';
import { STYLE_ID, keepInSettings } from './keep-in-settings';
import { PreviewNotice } from './preview-notice';

/** Keeps the canvas and block previews styled by the draft, or else by the published CSS. */
export function Preview(): JSX.Element {
	const css = useSelect( ( select ) => select( store ).getCanvasCss(), [] );

	useEffect( followText, [] );
	useEffect( () => keepInSettings( css ), [ css ] );
	// The widget editor's canvas reads no store. An empty override would be ignored.
	useStyleOverride( {
		id: STYLE_ID,
		css: css === '' ? ' ' : ( css ?? undefined ),
	} );
	return <PreviewNotice />;
}
