import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SEED, stylesheets } from '../../tests/e2e/support/generate';
import { applyChanges } from './changes';
import { differences } from './differences';

/** The text with each change as ‹old|new›. */
const marked = ( before, after ) =>
	applyChanges(
		before,
		differences( before, after ).map( ( change ) => ( {
			...change,
			insert: `‹${ before.slice( change.from, change.to ) }|${ change.insert }›`,
		} ) )
	);

for ( const [ before, after, expected ] of [
	[ '.a{top:0}', '.a{top:0}', '.a{top:0}' ],
	[ '', '.a{}', '‹|.a{}›' ],
	[
		'.a{top:0}.b{left:0}',
		'.a {\n\ttop: 0;\n}\n\n.b {\n\tleft: 0;\n}\n',
		'.a‹| ›{‹|\n\t›top:‹| ›0‹|;\n›}‹|\n\n›.b‹| ›{‹|\n\t›left:‹| ›0‹|;\n›}‹|\n›',
	],
	[
		'a{}\n.card {top:0}',
		'a{}\n.card .x {top:0}\n.card {top:0}',
		'a{}‹|\n.card .x {top:0}›\n.card {top:0}',
	],
	[
		'a{ color: blue; }',
		'a{ color: red; color: blue; }',
		'a{‹| color: red;› color: blue; }',
	],
	[
		'.old a, .old b {top:0} i{gap:1rem}',
		'.new a, .new b {top:0} i{gap:4rem}',
		'.‹old|new› a, .‹old|new› b {top:0} i{gap:‹1|4›rem}',
	],
] ) {
	test( `differences: ${ JSON.stringify( expected ) }`, () =>
		assert.equal( marked( before, after ), expected ) );
}

test( 'the changes make the other text, and lie apart in order', () => {
	const texts = stylesheets( SEED, 300 );
	texts.forEach( ( text, index ) => {
		const before = text + texts.at( index - 1 );
		const after = texts.at( index - 2 ) + text.replaceAll( ' ', '\r\n' );
		const changes = differences( before, after );
		assert.equal( applyChanges( before, changes ), after );
		assert.ok(
			changes.every(
				( { from }, at ) => from > ( changes[ at - 1 ]?.to ?? -1 )
			)
		);
	} );
} );
