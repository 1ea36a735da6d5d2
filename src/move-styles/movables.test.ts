import assert from 'node:assert/strict';
import { test } from 'node:test';
import { movablesOf, staysInItsRule } from './movables';

const mayMove = ( style ) => movablesOf( { style } ).map( staysInItsRule );

test( 'a setting that would reach out of its rule is refused', () => {
	for ( const style of [
		{ color: { text: 'red } body { display: none' } },
		{ color: { text: 'red; position: fixed' } },
		{ color: { text: 'red /*' } },
		{ color: { text: 'rgb(0' } },
		{ css: 'top: 0 } body { display: none' },
		{ css: 'content: "' },
		{ ':hover, body': { color: { text: 'red' } } },
		{ elements: { 'a, body': { color: { text: 'red' } } } },
	] ) {
		assert.deepEqual(
			mayMove( style ),
			[ false ],
			JSON.stringify( style )
		);
	}
} );

test( 'ordinary settings are not', () => {
	assert.deepEqual(
		mayMove( {
			color: {
				gradient: 'linear-gradient(90deg, rgb(0, 0, 0) 0%, red 100%)',
			},
			':hover': { color: { text: 'var:preset|color|base' } },
			elements: {
				link: { color: { text: 'red' } },
				h2: { color: { text: 'red' } },
			},
			css: 'content: "};"; & a { top: 0 } /* } */',
		} ),
		[ true, true, true, true, true ]
	);
} );
