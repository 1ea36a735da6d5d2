import assert from 'node:assert/strict';
import { test } from 'node:test';
import { changedRules, wholeText } from './live-css';
import { OUR_MARK } from './our-sheets';

const FILE = 'https://example.test/up/a.css';
const unmarked = ( { steady, typed } ) =>
	[ steady, typed ].map( ( css ) => css.slice( OUR_MARK.length ) );

test( 'relative URLs resolve from the file, and nothing else changes', () => {
	for ( const [ value, expected = value ] of [
		[ 'url(b.png)', 'url(https://example.test/up/b.png)' ],
		[ 'URL( "../b c.png" )', 'URL( "https://example.test/b%20c.png" )' ],
		[ 'image-set("/b" 1x)', 'image-set("https://example.test/b" 1x)' ],
		[ 'url(#mask)' ],
		[ 'url(data:a/b,c)' ],
		[ 'url(//cdn.test/b)' ],
		[ '"url(b.png)"' ],
		[ 'format("woff2")' ],
	] ) {
		assert.deepEqual( unmarked( wholeText( `a{b:${ value }}`, FILE ) ), [
			'',
			`a{b:${ expected }}`,
		] );
	}
} );

test( 'imports are kept apart from what is typed, unless browsers ignore them', () => {
	assert.deepEqual(
		unmarked(
			wholeText( '@layer a;@import "b;c";.a{}@import "//late";', FILE )
		),
		[
			'@layer a;@import "https://example.test/up/b;c";',
			'.a{}@import "//late";',
		]
	);
} );

test( 'only changed rules are laid over the server’s answer', () => {
	const served = { source: '.a{top:X} .b{top:0}', css: '.a{top:1px}' };
	assert.deepEqual(
		unmarked( changedRules( served, '.a{top:X} /**/ .b{top:2px}', FILE ) ),
		[ '.a{top:1px}', '@media{}.b{top:2px}' ]
	);
} );
