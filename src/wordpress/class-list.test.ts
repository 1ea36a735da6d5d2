import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseTyped, splitClasses, withChange } from './class-list';

const changeClasses = ( className, add, remove ) =>
	withChange( className, add, remove, [ [ 'dark', 'light', 'warm' ] ] );

test( 'an attribute is split at HTML’s whitespace only', () => {
	assert.deepEqual( splitClasses( ' a\tb\n a c\u00a0d ' ), [
		'a',
		'b',
		'c\u00a0d',
	] );
	assert.deepEqual( splitClasses( undefined ), [] );
} );

test( 'typed text loses dots and list commas, and keeps inner ones', () => {
	assert.deepEqual( parseTyped( '.a, .b\ngrid-cols-[1fr,2fr] p-0.5 . ' ), [
		'a',
		'b',
		'grid-cols-[1fr,2fr]',
		'p-0.5',
	] );
} );

test( 'a change keeps the other classes, and leaves no empty attribute', () => {
	assert.equal(
		changeClasses( 'is-style-x a b', [ 'c', 'b' ], [ 'a' ] ),
		'is-style-x b c'
	);
	assert.equal( changeClasses( 'a', [], [ 'a' ] ), undefined );
} );

test( 'the last block style that is added replaces the others', () => {
	assert.equal(
		changeClasses(
			'is-style-x a',
			[ 'is-style-y', 'b', 'is-style-z' ],
			[]
		),
		'a b is-style-z'
	);
	assert.equal(
		changeClasses( 'is-style-x a', [ 'is-style-y', 'is-style-x' ], [] ),
		'is-style-x a'
	);
} );

test( 'a class that is added replaces its rivals, and no other change does', () => {
	for ( const [ before, add, remove, after ] of [
		[ 'dark a', [ 'light' ], [], 'a light' ],
		[ 'a', [ 'dark', 'b', 'light' ], [], 'a b light' ],
		[ 'dark light', [ 'dark' ], [], 'dark' ],
		[ 'dark light a', [ 'b' ], [ 'a' ], 'dark light b' ],
	] ) {
		assert.equal( changeClasses( before, add, remove ), after );
	}
} );
