import apiFetch from '@wordpress/api-fetch';
import { __ } from '@wordpress/i18n';

const OUR_CODES = 'kntnt_global_styles_';

interface RestError {
	code?: unknown;
	message?: unknown;
	data?: { status?: number } | null;
}

const fieldsOf = ( error: unknown ): RestError => error ?? {};
const codeOf = ( error: unknown ): string => String( fieldsOf( error ).code );
const statusOf = ( error: unknown ): number =>
	fieldsOf( error ).data?.status ?? 0;

/** Whether our own code refused, so that the same request would fail again. */
export const isRefusal = ( error: unknown ): boolean =>
	codeOf( error ).startsWith( OUR_CODES );

/** Whether the server refused with this reason. */
export const failedWith = ( error: unknown, reason: string ): boolean =>
	codeOf( error ) === OUR_CODES + reason;

/** Whether the request surely had no effect. After any other error, only its answer may have been lost. */
export const wasTurnedDown = ( error: unknown ): boolean =>
	isRefusal( error ) ||
	( statusOf( error ) >= 400 && statusOf( error ) < 500 );

/** Whether WordPress itself reports a fatal error, so that the request is over. */
export const hasCrashed = ( error: unknown ): boolean =>
	codeOf( error ) === 'internal_server_error';

/** WordPress's own words for these two are jargon or HTML. */
function plainMessageOf( error: unknown ): unknown {
	const { message } = fieldsOf( error );
	if ( isRefusal( error ) ) {
		return message;
	}
	if (
		codeOf( error ) === 'rest_cookie_invalid_nonce' ||
		statusOf( error ) === 401
	) {
		return __(
			'Your login has expired. Log in again in another tab, and then try again here.',
			'kntnt-global-styles'
		);
	}
	const isServerError =
		codeOf( error ) === 'invalid_json' ||
		statusOf( error ) >= 500 ||
		/<[a-z]/i.test( String( message ) );
	return isServerError
		? __(
				'The server ran into an error. Try again, and look in the site’s error log if it goes on.',
				'kntnt-global-styles'
			)
		: message;
}

/** WordPress 6.8 throws the bare answer to its request for a new nonce, which fails once the login has expired. */
const asRestError = ( error: unknown ): object =>
	error instanceof Response && error.status === 400
		? { code: 'rest_cookie_invalid_nonce', data: { status: 403 } }
		: ( error as object );

const call = < Result >(
	route: string,
	options: { method?: string; data?: object }
): Promise< Result > =>
	apiFetch< Result >( {
		path: `/kntnt-global-styles/v1${ route }`,
		...options,
	} ).catch( ( thrown ) => {
		const error = asRestError( thrown );
		return Promise.reject( { ...error, message: plainMessageOf( error ) } );
	} );

/** Calls one of our REST routes: GET, or POST if there is data. */
export const request = < Result >(
	route: string,
	data?: object
): Promise< Result > => call( route, data ? { method: 'POST', data } : {} );

export const remove = ( route: string ): Promise< unknown > =>
	call( route, { method: 'DELETE' } );
