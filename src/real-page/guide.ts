/**
 * The style guide, as the site preview, the review and the Classes tab ask for it.
 */
import { select } from '@wordpress/data';
import { store } from '../store';
import { fetchPage } from './fetch-page';

export const isGuide = ( url: URL ): boolean =>
	url.searchParams.has( 'kntnt-global-styles-guide' );

/** The guide's address, or that of a class in it. */
export function guideUrl( name?: string ): URL {
	const url = new URL( select( store ).getSite().guideUrl );
	url.hash = name ? `${ new URLSearchParams( { class: name } ) }` : '';

	return url;
}

/** The guide with a draft's hints and tokens. As JSON, the text passes slashing and a form's line ends unchanged. */
export function fetchGuide(
	url: string,
	draft: string,
	signal: AbortSignal
): Promise< Document | undefined > {
	const body = new window.FormData();
	body.set( 'kntnt-global-styles-draft', JSON.stringify( draft ) );
	body.set(
		'kntnt-global-styles-trial-nonce',
		select( store ).getSite().trialNonce
	);

	return fetchPage( url, { method: 'POST', body, signal } );
}
