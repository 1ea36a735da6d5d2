import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cases } from '../../tests/e2e/support/engine';
import { isGenerated, mayBeDerived } from './core-classes';

test( 'WordPress’s class names are told from those that only look alike', () => {
	const { generated, alike, own } = cases( 'class-names' );
	assert.deepEqual(
		[ ...generated, ...alike, ...own ].filter( isGenerated ),
		generated
	);
	assert.deepEqual( [ ...alike, ...own ].filter( mayBeDerived ), alike );
} );
