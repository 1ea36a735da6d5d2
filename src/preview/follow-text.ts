import { dispatch, select, subscribe } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import { messageOf, request } from '../api';
import { notify, withdraw } from '../notices';
import { store } from '../store';
import type { Suggestion } from '../store/types';

/**
 * Has the server prepare the current text for the canvas, so that the site's filters apply.
 * One request runs at a time, and the next takes whatever the text is by then.
 *
 * @return Stops following.
 */
export function followText(): () => void {
	let requested: string | null = null;
	let isBusy = false;

	async function update(): Promise< void > {
		const css = select( store ).getText();
		if ( isBusy || css === null || css === requested ) {
			return;
		}
		isBusy = true;
		requested = css;
		try {
			const preview = await request< {
				css: string;
				suggestions: Suggestion[];
			} >( '/preview', { css } );
			dispatch( store ).receivePreview(
				preview.css,
				preview.suggestions
			);
			withdraw( 'preview' );
		} catch ( error ) {
			const retry = (): void => {
				requested = null;
				update();
			};
			notify(
				'warning',
				'preview',
				sprintf(
					/* translators: %s: the reason. */
					__(
						'The CSS could not be previewed. %s',
						'kntnt-global-styles'
					),
					messageOf( error )
				),
				[
					{
						label: __( 'Try again', 'kntnt-global-styles' ),
						onClick: retry,
					},
				]
			);
		}
		isBusy = false;
		await update();
	}

	return subscribe( update, store );
}
