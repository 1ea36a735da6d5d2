import assert from 'node:assert/strict';
import { test } from 'node:test';
import { reducer } from './reducer';

const saved = { css: 'saved', version: '1' };
const after = ( ...actions ) =>
	[ { type: 'RECEIVE_STYLESHEET', stylesheet: saved }, ...actions ].reduce(
		reducer,
		undefined
	);
const draft = ( css ) => ( { type: 'SET_DRAFT', css } );

test( 'an empty text is a draft, and the saved text is none', () => {
	assert.equal( after( draft( '' ) ).draft, '' );
	assert.equal( after( draft( 'a' ), draft( 'saved' ) ).draft, null );
} );

test( 'a draft keeps the version that it started from', () => {
	assert.equal(
		after( draft( 'a' ), {
			type: 'RECEIVE_STYLESHEET',
			stylesheet: { css: 'theirs', version: '2' },
		} ).saved,
		saved
	);
} );

test( 'a draft made during a save outlives it', () => {
	const success = {
		type: 'SAVE_SUCCESS',
		sent: 'a',
		stylesheet: { css: 'a, filtered', version: '2' },
	};
	assert.equal(
		after( draft( 'a' ), { type: 'SAVE_START' }, success ).draft,
		null
	);
	assert.equal(
		after( draft( 'a' ), { type: 'SAVE_START' }, draft( 'saved' ), success )
			.draft,
		'saved'
	);
} );

test( 'the modal stays shut without the capability', () => {
	assert.equal( after( { type: 'OPEN' } ).isOpen, false );
} );

test( 'typed text keeps the version that it started from', () => {
	const typing = [
		{ type: 'START', initial: { canEdit: true } },
		{ type: 'OPEN' },
		{ type: 'SET_TYPED', css: 'a' },
	];
	assert.equal(
		after( ...typing, {
			type: 'RECEIVE_STYLESHEET',
			stylesheet: { css: 'theirs', version: '2' },
		} ).saved,
		saved
	);
} );
