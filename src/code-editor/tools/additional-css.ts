import { __ } from '@wordpress/i18n';
import type { Outcome } from '../../ui/use-task';
import { request } from '../../wordpress/api';
import type { Theme } from '../site-theme';
import { dispatch } from '@wordpress/data';
import { rebaseUrls } from '../../css/rebase-urls';
import { store } from '../../store';
import { append } from '../append';
import type { CssEditor } from '../use-css-editor';

/** Offers the site's Additional CSS, as it is now, in the dialog of an import. An empty stylesheet has nothing to ask about. */
export async function appendAdditionalCss(
	editor: CssEditor
): Promise< Outcome | void > {
	const { additional_css: css, home } = await request< Theme >( '/theme' );
	if ( ! css ) {
		return {
			status: 'info',
			text: __(
				'The site has no Additional CSS.',
				'kntnt-global-styles'
			),
		};
	}
	// It is printed in the page, so its addresses count from there and not from our file.
	const rebased = rebaseUrls( `${ css }\n`, home );
	if ( editor.getSheet().text.trim() ) {
		dispatch( store ).setIncoming( {
			css: rebased,
			notice: null,
			isLive: true,
		} );
	} else if ( append( editor, rebased ) ) {
		return {
			status: 'success',
			text: __(
				'The original Additional CSS is still active. Remove it once you have published.',
				'kntnt-global-styles'
			),
		};
	}
}
