import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cases } from '../../tests/e2e/support/engine';
import { groupLinesIn, hintsIn } from './annotations';
import { readSheet } from './sheet';

for ( const { css, hints, groupLines } of cases( 'annotations' ) ) {
	test( `annotations in ${ JSON.stringify( css ) }`, () => {
		const sheet = readSheet( css );
		assert.deepEqual(
			hintsIn( sheet ).map( ( { name, description } ) => [
				name,
				description,
			] ),
			hints
		);
		assert.deepEqual(
			groupLinesIn( sheet ).map( ( { tag, value } ) => [ tag, value ] ),
			groupLines
		);
	} );
}
