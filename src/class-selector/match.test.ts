import assert from 'node:assert/strict';
import { test } from 'node:test';
import { match } from './match';

const suggestions = Object.entries( {
	'c-a-r-d': '',
	box: 'Like a card',
	'big-card': '',
	'card--raised': '',
	card: '',
	Größe: '',
} ).map( ( [ name, description ] ) => ( { name, description } ) );
const names = ( typed ) =>
	match( suggestions, typed ).map( ( { name } ) => name );

test( 'closer matches come first', () => {
	assert.deepEqual( names( '.CARD' ), [
		'card',
		'card--raised',
		'big-card',
		'box',
		'c-a-r-d',
	] );
} );

test( 'accents are ignored, and no text matches all in order', () => {
	assert.deepEqual( names( 'gro' ), [ 'Größe' ] );
	assert.deepEqual( names( '' ), [
		'c-a-r-d',
		'box',
		'big-card',
		'card--raised',
		'card',
		'Größe',
	] );
	assert.deepEqual( names( 'zzz' ), [] );
} );
