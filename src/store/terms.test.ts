import assert from 'node:assert/strict';
import { test } from 'node:test';
import { suitedTo } from './terms';

const TERMS = [
	{ blocks: [ 'core/group', 'shop/*' ], classes: [ 'boxed', 'both' ] },
	{ blocks: [ 'text' ], classes: [ 'marked', 'both' ] },
	{ blocks: [], classes: [ 'anywhere' ] },
].map( ( group ) => ( { when: [], ...group } ) );
const ALL = [ 'free', 'boxed', 'marked', 'both', 'anywhere' ].map(
	( name ) => ( { name } )
);

test( 'a group is suggested where it suits all that is selected', () => {
	for ( const [ places, expected ] of [
		[ [ 'core/group' ], 'free boxed both anywhere' ],
		[ [ 'core/group', 'shop/price' ], 'free boxed both anywhere' ],
		[ [ 'core/group', 'core/paragraph' ], 'free anywhere' ],
		[ [ 'shopping/cart' ], 'free anywhere' ],
		[ [ 'text' ], 'free marked both anywhere' ],
		[ [ 'body' ], 'free anywhere' ],
	] ) {
		const names = suitedTo( places, [ [] ], ALL, TERMS ).map(
			( { name } ) => name
		);
		assert.equal( names.join( ' ' ), expected );
	}
} );

test( 'a group with a condition is suggested where each block meets it, or has one of its classes', () => {
	const terms = [
		{
			blocks: [ 'core/group' ],
			classes: [ 'boxed' ],
			when: [ 'card', 'tile' ],
		},
	];
	for ( const [ place, lists, isSuggested ] of [
		[ 'core/group', [ [] ], false ],
		[ 'core/group', [ [ 'card' ], [ 'a', 'tile' ] ], true ],
		[ 'core/group', [ [ 'card' ], [ 'a' ] ], false ],
		[ 'core/group', [ [ 'boxed' ] ], true ],
		[ 'core/image', [ [ 'card' ] ], false ],
	] ) {
		assert.equal(
			suitedTo( [ place ], lists, [ { name: 'boxed' } ], terms ).length >
				0,
			isSuggested
		);
	}
} );
