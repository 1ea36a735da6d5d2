import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cancel, close, open, start } from '../store/actions';
import { reducer } from '../store/reducer';
import { hasDraft, hasModalChanges } from '../store/selectors';
import { NEVER_PUBLISHED, afterSave } from './after-save';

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
const stylesheet = { css: 'a, filtered', version: '2' };
const saved = ( state, merged? ) => ( {
	...state,
	...afterSave( state, { css: 'a', version: '1' }, { stylesheet, merged } ),
} );

test( 'an empty text is a draft, and the published text is none', () => {
	assert.equal( hasDraft( after( edit( '' ) ) ), true );
	assert.equal( hasDraft( after( edit( 'a' ), edit( 'first' ) ) ), false );
} );

test( 'a draft keeps what it started from; untouched text follows', () => {
	assert.deepEqual(
		after( edit( 'a' ), receive( theirs ), edit( 'b' ) ).working,
		{ css: 'b', version: '1', base: 'first' }
	);
	assert.equal( after( receive( theirs ) ).working, theirs );
	assert.equal(
		after( edit( 'theirs' ), receive( theirs ) ).working,
		theirs
	);
} );

test( 'what is typed during a save outlives it, and does not pass for merged', () => {
	assert.equal( saved( after( edit( 'a' ) ) ).working, stylesheet );
	const typedOn = after( edit( 'a' ), edit( 'first' ) );
	assert.deepEqual( saved( typedOn ).working, {
		css: 'first',
		version: '2',
		base: stylesheet.css,
	} );
	assert.deepEqual( saved( typedOn, { authors: [] } ).working, {
		css: 'first',
		version: NEVER_PUBLISHED,
		base: 'a',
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
	assert.equal( after( ...restoring ).working.version, '0' );
	assert.deepEqual( after( ...restoring, CANCEL ).working, {
		css: 'a',
		version: '1',
		base: 'first',
	} );
} );

test( 'Cancel does not go back past a save', () => {
	const state = saved(
		after( OPEN, edit( 'a' ), { type: 'SET_CHECKPOINT' }, edit( 'b' ) )
	);
	assert.equal( reducer( state, CANCEL ).working, stylesheet );
} );

test( 'the modal stays shut without the capability', () => {
	assert.equal( reducer( undefined, OPEN ).isOpen, false );
} );
