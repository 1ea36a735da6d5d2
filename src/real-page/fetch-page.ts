import { __ } from '@wordpress/i18n';
import { sprintf } from '../wordpress/sprintf';

/** The `<meta>` that the server prints in place of the link to our stylesheet. */
export const OUR_PLACE = 'meta[name="kntnt-global-styles-preview"]';

async function refusalIn( response: Response ): Promise< Error > {
	const answer = await response.json().catch( () => undefined );
	return new Error(
		answer?.message ??
			sprintf(
				/* translators: %d: an HTTP status, such as 500. */
				__(
					'The site answered with the error %d.',
					'kntnt-global-styles'
				),
				response.status
			)
	);
}

/**
 * Fetches a page of the site as a document that loads and runs nothing.
 *
 * @return Nothing if the address leads on to another page.
 */
export async function fetchPage(
	url: string,
	options: RequestInit = {}
): Promise< Document | undefined > {
	const response = await window
		.fetch( url, { redirect: 'manual', cache: 'no-store', ...options } )
		.catch( () => {
			throw new Error(
				new URL( url ).origin === window.location.origin
					? __(
							'The site could not be reached.',
							'kntnt-global-styles'
						)
					: __(
							'The site has another address than its admin, so the editor may not read its pages.',
							'kntnt-global-styles'
						)
			);
		} );
	if ( response.type === 'opaqueredirect' ) {
		return undefined;
	}
	// "Not found" is a page like any other.
	const isPage =
		( response.ok || response.status === 404 ) &&
		! response.headers.get( 'Content-Type' )?.includes( 'json' );
	if ( ! isPage ) {
		throw await refusalIn( response );
	}
	const page = new window.DOMParser().parseFromString(
		await response.text(),
		'text/html'
	);
	if ( ! page.querySelector( 'base[href]' ) ) {
		page.head.prepend(
			Object.assign( page.createElement( 'base' ), { href: url } )
		);
	}
	return page;
}
