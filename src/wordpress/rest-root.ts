import apiFetch from '@wordpress/api-fetch';

/** Sends the page's REST requests to another root than the one that WordPress gave. */
export function moveRestRoot( root: string ): void {
	const toRoot = apiFetch.createRootURLMiddleware( root );
	// With a path left, core's middleware would make the URL anew.
	apiFetch.use( ( options, next ) =>
		toRoot( options, ( { path, ...rooted } ) => next( rooted ) )
	);
}
