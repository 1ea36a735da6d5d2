import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cancel, close, open, start } from './actions';
import { reducer } from './reducer';
import { getConflict, hasDraft, hasModalChanges } from './selectors';

const first = { css: 'first', version: '1' };
const theirs = { css: 'theirs', version: '2' };
const receive = ( stylesheet ) => ( {
	type: 'RECEIVE_STYLESHEET',
	stylesheet,
} );
const after = ( ...actions ) =>
	[ start( { canEdit: true } ), receive( first ), ...actions ].reduce(
		reducer,
		undefined
	);
const edit = ( css ) => ( { type: 'EDIT', css } );
const [ OPEN, CLOSE, CANCEL ] = [ open(), close(), cancel() ];
const success = {
	type: 'SAVE_SUCCESS',
	sent: { css: 'a', version: '1' },
	stylesheet: { css: 'a, filtered', version: '2' },
};

test( 'an empty text is a draft, and the published text is none', () => {
	assert.equal( hasDraft( after( edit( '' ) ) ), true );
	assert.equal( hasDraft( after( edit( 'a' ), edit( 'first' ) ) ), false );
} );

test( 'a draft keeps its version and so conflicts; untouched text follows', () => {
	const drafted = after( edit( 'a' ), receive( theirs ) );
	assert.deepEqual( drafted.working, { css: 'a', version: '1' } );
	assert.equal( getConflict( drafted ), theirs );
	assert.equal( after( receive( theirs ) ).working, theirs );
	assert.equal(
		getConflict( after( edit( 'theirs' ), receive( theirs ) ) ),
		null
	);
} );

test( 'what is typed during a save outlives it, on the new version', () => {
	assert.equal( after( edit( 'a' ), success ).working, success.stylesheet );
	assert.deepEqual( after( edit( 'a' ), edit( 'first' ), success ).working, {
		css: 'first',
		version: '2',
	} );
} );

test( 'Cancel goes back to the draft that the modal opened with, version and all', () => {
	const backup = { key: 'k', time: 0, css: 'old', version: '0' };
	const restoring = [
		OPEN,
		edit( 'a' ),
		CLOSE,
		OPEN,
		{ type: 'RESTORE_BACKUP', backup },
		OPEN,
	];
	assert.equal( hasModalChanges( after( ...restoring ) ), true );
	assert.equal( getConflict( after( ...restoring ) ), first );
	assert.deepEqual( after( ...restoring, CANCEL ).working, {
		css: 'a',
		version: '1',
	} );
} );

test( 'Cancel does not go back past a save', () => {
	const state = after(
		OPEN,
		edit( 'a' ),
		{ type: 'SET_CHECKPOINT' },
		edit( 'b' ),
		success,
		CANCEL
	);
	assert.equal( state.working, success.stylesheet );
} );

test( 'the modal stays shut without the capability', () => {
	assert.equal( reducer( undefined, OPEN ).isOpen, false );
} );
