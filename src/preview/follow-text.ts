import { dispatch, select, subscribe } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import { messageOf, request } from '../wordpress/api';
import { notify, withdraw } from '../wordpress/notices';
import { store } from '../store';
import type { Preview } from '../store/types';

let requested: string | null = null;
let isBusy = false;

/** The preview of the last text that was not just being typed, so that Cancel needs no request. */
let settled: Preview | undefined;

/** One request runs at a time, and the next takes whatever the text is by then. */
async function update(): Promise< void > {
	const text = select( store ).getText();
	const source = select( store ).getUnpublished() ?? text;
	if ( isBusy || source === null || source === requested ) {
		return;
	}
	isBusy = true;
	requested = source;
	try {
		const preview =
			settled?.source === source
				? settled
				: {
						...( await request< Preview >( '/preview', {
							css: source,
						} ) ),
						source,
					};
		settled = source === text ? preview : settled;
		dispatch( store ).receivePreview( preview );
		withdraw( 'preview' );
	} catch ( error ) {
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
					onClick: refreshPreview,
				},
			]
		);
	}
	isBusy = false;
	await update();
}

/** Asks again about the same text, as after a change of settings. */
export function refreshPreview(): void {
	requested = null;
	settled = undefined;
	update();
}

/**
 * Has the server prepare the current text for the canvas, so that the site's filters apply.
 *
 * @return Stops following.
 */
export const followText = (): ( () => void ) => subscribe( update, store );
