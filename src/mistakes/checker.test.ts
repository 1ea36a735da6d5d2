import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { FRAMEWORKS } from '../../tools/lib/corpus';
import { applyChanges } from '../css/difference';
import { Checker } from './checker';

// A browser that acquits nothing leaves all to the grammar.
const checker = new Checker( new Proxy( {}, { get: () => () => false } ) );
const THEME = [
	'--wp--preset--color--contrast',
	'--wp--preset--spacing--40',
	'--known',
];

const check = ( css ) => checker.checkAtOnce( css, THEME );

const read = ( file ) =>
	JSON.parse(
		readFileSync(
			new URL( `../../tests/fixtures/cases/${ file }`, import.meta.url ),
			'utf8'
		)
	);

for ( const { css, mistake, fixed } of [
	...read( 'mistakes.json' ),
	...read( 'more-mistakes.json' ),
] ) {
	test( `${ mistake ? 'marks' : 'passes' } ${ JSON.stringify( css ) }`, () => {
		const found = check( css );
		if ( ! mistake ) {
			assert.deepEqual( found, [] );
			return;
		}
		assert.ok( found.length );
		assert.ok(
			found.every( ( { from, to } ) => from < to && to <= css.length ),
			'each has a range to mark'
		);
		if ( fixed ) {
			assert.equal(
				applyChanges(
					css,
					found.flatMap( ( { fix } ) => fix?.changes ?? [] )
				),
				fixed
			);
			assert.deepEqual( check( fixed ), [] );
		}
	} );
}

test( 'frameworks raise no alarm but for their undefined variables and Bulma’s `padding: auto`', () => {
	for ( const name of [ 'Bootstrap', 'Bulma', 'Pico', 'Open Props' ] ) {
		const css = FRAMEWORKS[ name ]();
		const alarms = check( css )
			.map( ( { kind, from, to } ) => [ kind, css.slice( from, to ) ] )
			.filter(
				( [ kind, text ] ) =>
					kind !== 'undefined-variable' ||
					css.includes( `${ text }:` )
			);
		assert.deepEqual(
			alarms,
			css
				.match( /padding[a-z-]*: auto/g )
				?.map( () => [ 'misfit', 'auto' ] ) ?? [],
			name
		);
	}
} );

test( 'no cut of a stylesheet makes it fail', () => {
	const css = read( 'more-mistakes.json' ).map( ( each ) => each.css );
	for ( const text of css ) {
		for ( let end = 0; end < text.length; end++ ) {
			const cut =
				text.slice( 0, end ) + text.slice( end + 1 + ( end % 5 ) );
			assert.ok(
				check( cut ).every(
					( { from, to } ) => from <= to && to <= cut.length
				),
				cut
			);
		}
	}
} );
