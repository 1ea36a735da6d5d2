import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cluesOf } from './clues';
import { whatChanged } from './what-changed';

const reachesAll = ( published, draft ) =>
	cluesOf( whatChanged( published, draft ) ).clues.some( ( { texts } ) =>
		texts.includes( '' )
	);

test( 'a change that leaves no clue may reach all content', () => {
	const layers = '@layer a { .a { top: 0 } } @layer b { .b { top: 1px } }';
	assert.ok(
		reachesAll( `@layer a, b; ${ layers }`, `@layer b, a; ${ layers }` )
	);
	for ( const added of [
		'@import "a.css";',
		':empty { top: 0 }',
		'.a, :not(.b) { top: 0 }',
		'body { quotes: none }',
		'@font-face { font-family: A }',
	] ) {
		assert.ok( reachesAll( '', added ), added );
	}
	for ( const added of [
		'.a { top: 0 }',
		'th { top: 0 }',
		':root { --a: 1 }',
		'@keyframes a { to { top: 0 } }',
	] ) {
		assert.ok( ! reachesAll( '', added ), added );
	}
} );
