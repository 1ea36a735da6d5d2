import { readFileSync } from 'node:fs';
import { expect, test, withSite } from './support/fixtures';

/** Arguments that pass every route's validation, so that only permission decides. */
const ARGUMENTS = {
	css: 'a{}',
	theirs: 'b{}',
	version: 'stale',
	file: 'YQ==',
	from: 'a',
	to: 'b',
	name: 'a',
	json: '{}',
};

/** The statuses that a user gets from every method of every route. */
async function walk( wp, playwright, user ) {
	const client = await playwright.request.newContext();
	if ( user ) {
		await wp.logIn( client, user );
	}
	const rest = await wp.rest( client );
	const { routes } = await ( await rest( '' ) ).json();
	const statuses = new Set();
	for ( const [ route, { methods } ] of Object.entries( routes ).slice(
		1
	) ) {
		for ( const method of methods ) {
			const path = route
				.replace( '/kntnt-global-styles/v1', '' )
				.replace( /\(.*\)/, '1' );
			const response = await rest(
				`${ path }?${ new URLSearchParams( ARGUMENTS ) }`,
				undefined,
				method
			);
			const isRefused = [ 401, 403 ].includes( response.status() );
			statuses.add( isRefused ? response.status() : 'in' );
			expect(
				isRefused && ( await response.text() ).includes( 'secret' )
			).toBe( false );
		}
	}
	await client.dispose();
	return [ ...statuses ].join();
}

test( 'only administrators get into any route, and comments are not public', async ( {
	wp,
	playwright,
	request,
} ) => {
	wp.setCss( '/* secret */ a { top: 0 }' );
	const outcome = {};
	for ( const user of [ '', 'subscriber', 'author', 'editor', 'admin' ] ) {
		outcome[ user || 'visitor' ] = await walk( wp, playwright, user );
	}
	expect( outcome ).toEqual( {
		visitor: '401',
		subscriber: '403',
		author: '403',
		editor: '403',
		admin: 'in',
	} );
	expect(
		( await ( await request.get( wp.url ) ).text() ) + wp.file()
	).not.toContain( 'secret' );

	await wp.logIn( request );
	const withoutNonce = await request.post(
		`${ wp.url }/?rest_route=/kntnt-global-styles/v1/stylesheet`,
		{ data: ARGUMENTS }
	);
	expect( withoutNonce.status() ).toBe( 401 );
} );

test( 'in a network, a site’s administrator gets in once the documented filter allows it', ( {
	playwright,
} ) =>
	withSite( 'access', { multisite: true }, async ( wp ) => {
		wp.site.php(
			"wp_insert_user( [ 'user_login' => 'siteadmin', 'user_pass' => 'password', 'role' => 'administrator' ] );"
		);
		expect( [
			await walk( wp, playwright, 'admin' ),
			await walk( wp, playwright, 'siteadmin' ),
		] ).toEqual( [ 'in', '403' ] );
		wp.addPlugin(
			/## Multisite.*?```php(.*?)```/s.exec(
				readFileSync( 'docs/running.md', 'utf8' )
			)[ 1 ]
		);
		expect( await walk( wp, playwright, 'siteadmin' ) ).toBe( 'in' );
	} ) );
