import { __ } from '@wordpress/i18n';
import type { Outcome } from '../../ui/use-task';
import { request } from '../../wordpress/api';
import { append } from '../append';
import type { Theme } from '../site-theme';
import type { CssEditor } from '../use-css-editor';

/** Copies the site's Additional CSS, as it is now, to the end of the text. */
export async function appendAdditionalCss(
	editor: CssEditor
): Promise< Outcome | void > {
	const { additional_css: css } = await request< Theme >( '/theme' );
	if ( ! css ) {
		return {
			status: 'info',
			text: __(
				'The site has no Additional CSS.',
				'kntnt-global-styles'
			),
		};
	}
	if ( ! append( editor, `${ css }\n` ) ) {
		return;
	}
	return {
		status: 'success',
		text: __(
			'Appended. The original Additional CSS applies too until you remove it.',
			'kntnt-global-styles'
		),
	};
}
