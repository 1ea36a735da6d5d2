import assert from 'node:assert/strict';
import { test } from 'node:test';
import { arrange } from './arrange';

const rows = [
	{
		name: 'col-10',
		description: '',
		defined: true,
		uses: 0,
		generated: false,
	},
	{
		name: 'col-2',
		description: 'Narrow',
		defined: true,
		uses: 5,
		generated: false,
	},
	{
		name: 'typo',
		description: '',
		defined: false,
		uses: 1,
		generated: false,
	},
	{
		name: 'wp-block-group',
		description: '',
		defined: false,
		uses: 9,
		generated: true,
	},
];
const names = ( view, isIndexed = true, printed = new Set() ) =>
	arrange(
		rows,
		{
			search: '',
			filter: 'all',
			sort: 'name',
			isDescending: false,
			...view,
		},
		isIndexed,
		printed ?? undefined
	)
		.map( ( { name } ) => name )
		.join();

test( 'sorts by name or by uses', () => {
	assert.equal( names( {} ), 'col-2,col-10,typo' );
	assert.equal(
		names( { sort: 'uses', isDescending: true } ),
		'col-2,typo,col-10'
	);
} );

test( 'searches names and descriptions, WordPress’s classes too', () => {
	assert.equal( names( { search: 'RO' } ), 'col-2,wp-block-group' );
} );

test( 'filters, and calls nothing unused until all is indexed and the pages are read', () => {
	assert.equal( names( { filter: 'undefined' } ), 'typo' );
	assert.equal( names( { filter: 'unused' } ), 'col-10' );
	assert.equal( names( { filter: 'unused' }, false ), '' );
	assert.equal(
		names( { filter: 'unused' }, true, new Set( [ 'col-10' ] ) ),
		''
	);
	assert.equal( names( { filter: 'unused' }, true, null ), '' );
} );
