import assert from 'node:assert/strict';
import { test } from 'node:test';
import apiFetch from '@wordpress/api-fetch';
import { request, wasTurnedDown } from './api';

const error = ( code, status?, message = 'As it came' ) => ( {
	code,
	message,
	data: status && { status },
} );

for ( const [ thrown, expected, isCertain ] of [
	[ error( 'rest_forbidden', 401 ), /^Your login has expired/, true ],
	[ error( 'rest_forbidden', 403 ), /^As it came$/, true ],
	[ error( 'firewall', 403, '<h1>No</h1>' ), /^The server ran into/, true ],
	[ error( 'internal_server_error', 500 ), /^The server ran into/, false ],
	[ error( 'invalid_json' ), /^The server ran into/, false ],
	[ error( 'fetch_error' ), /^As it came$/, false ],
	[ error( 'kntnt_global_styles_x', 500, 'No <b>' ), /^No <b>$/, true ],
	[ new TypeError( 'Failed' ), /^Failed$/, false ],
] ) {
	test( `${ thrown.code } ${ thrown.data?.status } reads as ${ expected }`, async () => {
		apiFetch.setFetchHandler( () => Promise.reject( thrown ) );
		const caught = await request( '/x' ).catch( ( each ) => each );
		assert.match( caught.message, expected );
		assert.equal( wasTurnedDown( caught ), isCertain );
	} );
}
