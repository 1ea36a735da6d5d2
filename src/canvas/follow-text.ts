import { debounce } from '@wordpress/compose';
import { dispatch, select, subscribe } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import type { Preview } from '../store/types';
import { isRefusal, request } from '../wordpress/api';
import { messageOf } from '../wordpress/message-of';
import { sprintf } from '../wordpress/sprintf';

/** Sending a text this long, and reading the answer, would be felt between keys. */
const LARGE = 200_000;

const RETRY_MS = 5000;

/**
 * Has the server prepare the working text for the canvas, so that the site's filters apply.
 * One request runs at a time, and the next takes whatever the text is by then.
 */
export function followText(): void {
	const own = select( store );
	let round = own.getPreviewRound();
	let requested: string | null = null;
	let isBusy = false;
	// The preview of the last text that was not just being typed, so that Cancel needs no request.
	let settled: Preview | undefined;

	async function show( source: string ): Promise< void > {
		const isSettled = ! own.hasModalChanges();
		const preview =
			settled?.source === source
				? settled
				: {
						...( await request< Preview >( '/preview', {
							css: source,
						} ) ),
						source,
					};
		settled = isSettled ? preview : settled;
		dispatch( store ).receivePreview( preview, source === own.getText() );
	}

	function report( error: unknown ): void {
		dispatch( store ).failPreview(
			sprintf(
				/* translators: %s: the reason. */
				__(
					'The CSS could not be previewed. %s',
					'kntnt-global-styles'
				),
				messageOf( error )
			)
		);
		// A login or a connection comes back without telling us.
		if ( ! isRefusal( error ) ) {
			retry();
		}
	}

	async function update(): Promise< void > {
		const source = own.getText();
		if ( isBusy || source === null || source === requested ) {
			return;
		}
		isBusy = true;
		requested = source;
		retry.cancel();
		await show( source ).catch( report );
		isBusy = false;
		schedule();
	}

	const retry = debounce( () => {
		requested = null;
		update();
	}, RETRY_MS );
	const soon = debounce( update, 200, { maxWait: 1000 } );
	const later = debounce( update, 1200 );

	function schedule(): void {
		if ( round !== own.getPreviewRound() ) {
			round = own.getPreviewRound();
			requested = null;
			settled = undefined;
		}
		const source = own.getText();
		if ( source === null || source === requested ) {
			return;
		}
		if ( own.isOpen() && requested !== null ) {
			( source.length > LARGE ? later : soon )();
		} else {
			update();
		}
	}

	subscribe( schedule, store );
	schedule();
}
