import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createRegistry } from '@wordpress/data';
import { store } from '.';

const PUBLISHED = { css: 'published', version: '1' };
const textOf = ( css, more = {} ) => ( {
	published: PUBLISHED,
	css,
	moved: [],
	...more,
} );

function started( canEdit = true ) {
	const registry = createRegistry();
	registry.register( store );
	const [ read, act ] = [
		registry.select( store ),
		registry.dispatch( store ),
	];
	act.start( {
		site: { backupKey: 'key:' },
		canEdit,
		filtered: true,
		suggestions: [ { name: 'a' } ],
		groups: [ [ 'a', 'Group' ] ],
		terms: [],
	} );
	return { read, act };
}

test( 'site: the workspace stays shut without the capability', () => {
	const { read, act } = started( false );
	act.open();
	assert.equal( read.isOpen(), false );
	assert.equal( read.getBackupKey(), 'key:' );
} );

test( 'preview: an answer replaces the hints that the page came with', () => {
	const { read, act } = started();
	assert.deepEqual( read.getGroups(), [ [ 'a', 'Group' ] ] );
	act.receivePreview( { suggestions: [ { name: 'b' } ] } );
	assert.deepEqual(
		[ read.getSuggestions(), read.getGroups(), read.isFiltered() ],
		[ [ { name: 'b' } ], [], false ]
	);
} );

test( 'text: an empty text is a draft, and the published text is none', () => {
	const { read, act } = started();
	assert.deepEqual( [ read.getText(), read.hasDraft() ], [ null, false ] );
	act.changeText( textOf( '', { isTyping: true } ) );
	assert.deepEqual( [ read.hasDraft(), read.isTyping() ], [ true, true ] );
	act.pauseTyping();
	assert.deepEqual( [ read.getText(), read.isTyping() ], [ '', false ] );
	act.changeText( textOf( 'published' ) );
	assert.equal( read.hasDraft(), false );
} );

test( 'saving: an error lasts until the next save or the end of the draft, and a warning outlasts both', () => {
	const { read, act } = started();
	act.receiveWarning( 'No file' );
	act.endSaving( 'Failed' );
	act.holdBack( 3 );
	act.changeText( textOf( 'more' ) );
	assert.deepEqual(
		[ read.getSaving().error, read.getSaving().heldAt ],
		[ 'Failed', 3 ]
	);
	act.startSaving();
	assert.deepEqual( read.getSaving(), {
		isSaving: true,
		warning: 'No file',
	} );
	act.endSaving( 'Failed' );
	act.changeText( textOf( 'published' ) );
	assert.deepEqual( read.getSaving(), {
		isSaving: false,
		warning: 'No file',
	} );
} );

test( 'saving: clashes hold for the two texts that they were found in', () => {
	const { read, act } = started();
	act.changeText( textOf( 'mine' ) );
	act.findClashes( { mine: 'mine', theirs: PUBLISHED, clashes: [] } );
	assert.ok( read.getConflict() );
	act.changeText( textOf( 'mine', { base: 'settled' } ) );
	assert.equal( read.getConflict(), undefined );
	act.changeText( textOf( 'other' ) );
	assert.equal( read.getConflict(), undefined );
	act.changeText(
		textOf( 'mine', { published: { css: 'newer', version: '2' } } )
	);
	assert.equal( read.getConflict(), undefined );
} );

test( 'preview: an answer about older text does not reach the canvas', () => {
	const { read, act } = started();
	act.changeText( textOf( 'new' ) );
	act.showLive( { first: 'live', rest: [] } );
	act.failPreview( 'Failed' );
	act.receivePreview( { source: 'old' }, false );
	assert.deepEqual(
		[
			read.getServed(),
			read.getLiveCss().first,
			read.getAnalysis().source,
			read.getPreviewError(),
		],
		[ undefined, 'live', 'old', undefined ]
	);
	act.receivePreview( { source: 'new' }, true );
	assert.equal( read.getLiveCss(), undefined );
	act.refreshPreview();
	assert.equal( read.getPreviewRound(), 1 );
} );

test( 'workspace: only the modal has changes to cancel, and closing forgets what it was opened for', () => {
	const { read, act } = started();
	act.changeText( textOf( 'typed', { checkpoint: 'published' } ) );
	act.open( { name: 'a', create: true } );
	act.setIncoming( { css: '' } );
	assert.deepEqual(
		[ read.hasModalChanges(), read.getTarget().name ],
		[ true, 'a' ]
	);
	act.setDocked( true );
	assert.equal( read.hasModalChanges(), false );
	act.close();
	assert.deepEqual(
		[
			read.isOpen(),
			read.getTarget(),
			read.getIncoming(),
			read.getOpenings(),
		],
		[ false, undefined, undefined, 1 ]
	);
} );

test( 'backup and blocks: each action sets its own field', () => {
	const { read, act } = started();
	act.offerBackup( { key: 'k' } );
	act.copyClasses( [ 'a' ] );
	act.setMoving( 'id' );
	assert.deepEqual(
		[ read.getBackup(), read.getCopied(), read.getMoving() ],
		[ { key: 'k' }, [ 'a' ], 'id' ]
	);
} );

test( 'review: a new one ends the comparison, and news after the end start none', () => {
	const { read, act } = started();
	act.comparePage( { before: null } );
	act.startReview( { draft: 'a', isRunning: true } );
	act.advanceReview( { isRunning: false } );
	assert.deepEqual(
		[ read.getReview(), read.getShownPage() ],
		[ { draft: 'a', isRunning: false }, undefined ]
	);
	act.endReview();
	act.advanceReview( { isRunning: false } );
	assert.equal( read.getReview(), undefined );
} );
