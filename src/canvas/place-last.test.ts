import assert from 'node:assert/strict';
import { test } from 'node:test';
import { placeLast } from './place-last';

const own = { id: 'own', css: 'old' };
const theme = { css: 'theme' };

test( 'our style moves last, with new CSS if there is any', () => {
	assert.deepEqual( placeLast( [ own, theme ], 'own', null ), [
		theme,
		own,
	] );
	assert.deepEqual( placeLast( [ theme, own ], 'own', '' ), [
		theme,
		{ id: 'own', css: '' },
	] );
} );

test( 'a list that needs nothing is returned itself, so that no update loops', () => {
	for ( const styles of [ [ theme, own ], [ theme ] ] ) {
		assert.equal( placeLast( styles, 'own', 'old' ), styles );
	}
} );

test( 'what the site prints after our stylesheet stays after it', () => {
	const additional = { id: 'own-additional', css: 'additional' };
	assert.deepEqual( placeLast( [ own, additional, theme ], 'own', 'new' ), [
		theme,
		{ id: 'own', css: 'new' },
		additional,
	] );
} );
