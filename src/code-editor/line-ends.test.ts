import assert from 'node:assert/strict';
import { test } from 'node:test';
import { EditorState } from '@codemirror/state';
import { applyChanges } from '../css/changes';
import { changesInText } from './line-ends';

function changed( text, changes ) {
	const edit = EditorState.create( { doc: text } ).update( { changes } );
	return applyChanges(
		text,
		changesInText( text, edit.changes, edit.newDoc, '\r\n' )
	);
}

test( 'an edit leaves the line ends of other lines', () => {
	assert.equal(
		changed( 'a\r\nb\nc\rd\r\ne', [
			{ from: 2, to: 3, insert: 'x\ny' },
			{ from: 7, to: 8 },
		] ),
		'a\r\nx\r\ny\nc\rde'
	);
} );

test( 'two line ends never become one', () => {
	assert.equal( changed( 'a\rb\nc', { from: 2, to: 3 } ), 'a\r\n\r\nc' );
} );
