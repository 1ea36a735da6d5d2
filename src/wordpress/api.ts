import apiFetch from '@wordpress/api-fetch';

/** Calls one of our REST routes: GET, or POST if there is data. */
export function request< Result >(
	route: string,
	data?: object
): Promise< Result > {
	return apiFetch< Result >( {
		path: `/kntnt-global-styles/v1${ route }`,
		...( data && { method: 'POST', data } ),
	} );
}

export function remove( route: string ): Promise< unknown > {
	return apiFetch( {
		path: `/kntnt-global-styles/v1${ route }`,
		method: 'DELETE',
	} );
}

const OUR_CODES = 'kntnt_global_styles_';

const codeOf = ( error: unknown ): string =>
	String( ( error as { code?: unknown } | null )?.code );

/** Whether our own code refused, so that the same request would fail again. */
export const isRefusal = ( error: unknown ): boolean =>
	codeOf( error ).startsWith( OUR_CODES );

/** Whether the server refused with this reason. */
export const failedWith = ( error: unknown, reason: string ): boolean =>
	codeOf( error ) === OUR_CODES + reason;
