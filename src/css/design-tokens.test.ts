import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cases } from '../../tests/e2e/support/engine';
import { applyChanges } from './changes';
import { slugOf, tokenLinesIn } from './design-tokens';
import { renamingVariable } from './edits/words';
import { readSheet } from './sheet';

for ( const { css, tokens } of cases( 'tokens' ) ) {
	test( `tokens in ${ JSON.stringify( css ) }`, () => {
		assert.deepEqual(
			tokenLinesIn( readSheet( css ) ).map(
				( { kind, variable, firstName } ) => [
					kind,
					variable,
					slugOf( firstName ),
				]
			),
			tokens
		);
	} );
}

test( 'a renamed token keeps its first name, until it gets that back', () => {
	const rename = ( css, from, to ) =>
		applyChanges(
			css,
			renamingVariable( readSheet( css ), from, to ).changes
		);
	const first = '/* @token color --a | --a */ :root { --a: red }';
	const third = rename( rename( first, '--a', '--b' ), '--b', '--c' );

	assert.equal(
		third,
		'/* @token color --c was --a | --a */ :root { --c: red }'
	);
	assert.equal( rename( third, '--c', '--a' ), first );
} );
