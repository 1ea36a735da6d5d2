import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readSheet } from '../css/sheet';
import { LiveSheets } from './live-css';
import { OUR_MARK } from './our-sheets';

const live = () => new LiveSheets( 'https://example.test/up/a.css' );
const unmarked = ( { first, rest } ) =>
	[ first, ...rest ].map( ( css ) => css.slice( OUR_MARK.length ) );
const whole = ( css ) => unmarked( live().whole( readSheet( css ) ) );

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
		assert.deepEqual( whole( `a{b:${ value }}` ), [
			'',
			`a{b:${ expected }}`,
		] );
	}
} );

test( 'imports stay in the first sheet with all before them, so that browsers ignore the same ones', () => {
	assert.deepEqual( whole( '@layer a;@import "b;c";.a{}' ), [
		'@layer a;@import "https://example.test/up/b;c";',
		'.a{}',
	] );
	assert.deepEqual( whole( '.a{}@import "//late";.b{}' ), [
		'.a{}@import "//late";',
		'.b{}',
	] );
} );

test( 'only changed rules are laid over the server’s answer', () => {
	const served = { source: '.a{top:X} .b{top:0}', css: '.a{top:1px}' };
	assert.deepEqual(
		unmarked(
			live().over( served, readSheet( '.a{top:X} /**/ .b{top:2px}' ) )
		),
		[ '', '.a{top:1px}', '.b{top:2px}' ]
	);
} );
