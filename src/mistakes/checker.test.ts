import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { FRAMEWORKS } from '../../tools/lib/corpus';
import { applyChanges } from '../css/changes';
import { refusalOf } from '../css/edits/gate';
import { replacingWords } from '../css/edits/words';
import { finished } from '../css/scan';
import { readSheet } from '../css/sheet';
import { Checker } from './checker';

// A browser that acquits nothing leaves all to the grammar.
const checker = new Checker( new Proxy( {}, { get: () => () => false } ) );
const THEME = [
	'--wp--preset--color--contrast',
	'--wp--preset--spacing--40',
	'--known',
];

const check = ( css ) =>
	finished( checker.check( readSheet( css ), THEME ) ).mistakes;

/** The text after all its quick fixes. Each must pass the gate, and write what its label shows. */
function mended( css ) {
	const { mistakes, meant } = finished(
		checker.check( readSheet( css ), THEME )
	);
	const fixes = mistakes.flatMap( ( { fix } ) => fix ?? [] );
	for ( const { label, changes } of fixes ) {
		assert.equal(
			refusalOf( meant, replacingWords( meant, changes ) ),
			undefined,
			css
		);
		for ( const words of /^Did you mean (.*)\?$/s
			.exec( label )?.[ 1 ]
			.split( ' … ' ) ?? [] ) {
			assert.ok(
				applyChanges( css, changes ).includes( words ),
				`${ label } in ${ css }`
			);
		}
	}
	return applyChanges(
		css,
		fixes.flatMap( ( { changes } ) => changes )
	);
}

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
	...read( 'edits.json' )
		.filter( ( each ) => each.want )
		.map( ( each ) => ( {
			css: each.css,
			mistake: true,
			fixed: each.want,
		} ) ),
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
			assert.equal( mended( css ), fixed );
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

/** Each puts a slip into a declaration, at the first place where it can. */
const SLIPS = [
	[ /(?<=[\s(]-?[1-9]\d*)px\b/, '' ],
	[ /(?<=\s[\d.]+)(?=px|r?em|%|deg)/, ' ' ],
	[ /(?<=\s)#(?=[\da-f]{3,6}\b)/, '' ],
	[ /(?<=\s[a-z-]+)(?<!url)\(/, ' (' ],
	[ /(?<=[\s(]\d+)\.(?=\d)/, ',' ],
	[ /(?<=calc\(.*\S) ([-+]) /, '$1' ],
	[ /(?<=\s)var\((--[\w-]+)\)/, '$1' ],
	[ /:/, '' ],
	[ /(?<=^[a-z]{2})([a-z])([a-z])/, '$2$1' ],
	[ /(?<=: [a-z]{2})([a-z])([a-z])(?=[a-z-]+$)/, '$2$1' ],
	[ /$/, ',' ],
];

test( 'after a slip in a real declaration, a fix restores it or is not offered', () => {
	const declarations = new Set(
		[ 'Bootstrap', 'Pico', 'WordPress blocks' ]
			.flatMap( ( name ) => readSheet( FRAMEWORKS[ name ]() ).statements )
			.filter(
				( { kind, text, parent } ) =>
					kind === 'declaration' &&
					! parent.name &&
					! text.includes( '\n' )
			)
			.map( ( { text } ) =>
				text
					.replace( /\s*!important/, '' )
					.replace( /^([\w-]+):\s*/, '$1: ' )
					.replace( /(?<=var\()--[\w-]+/g, '--known' )
			)
	);
	const inRule = ( text ) => `.a { ${ text }; }\n.z { top: 0 }`;
	const wrong = [];
	let restored = 0;
	for ( const original of [ ...declarations ].filter(
		( each ) => ! check( inRule( each ) ).length
	) ) {
		for ( const slipped of SLIPS.map( ( [ place, slip ] ) =>
			original.replace( place, slip )
		) ) {
			const result =
				slipped === original ? null : mended( inRule( slipped ) );
			restored += Number( result === inRule( original ) );
			if (
				result &&
				result !== inRule( original ) &&
				result !== inRule( slipped )
			) {
				wrong.push( `${ slipped } => ${ result }` );
			}
		}
	}
	assert.deepEqual( wrong, [] );
	assert.ok( restored > 4000, `Only ${ restored } were restored.` );
} );

test( 'an undefined variable is marked once, and its fix mends each use', () => {
	const css =
		':root { --brand: red } a { color: var(--brnd); border-color: var(--brnd) }';
	assert.deepEqual(
		check( css ).map( ( { message } ) => message.split( '. ' )[ 1 ] ),
		[ 'It is used 2 times.' ]
	);
	assert.equal( mended( css ), css.replaceAll( '--brnd', '--brand' ) );
} );

test( 'a slip beside a long URL is mended, and the URL stays', () => {
	const url = `url(data:image/png;base64,${ 'fff/202401//'.repeat( 20_000 ) })`;
	assert.equal(
		mended( `a { background: ${ url } fff 10 0 }` ),
		`a { background: ${ url } fff 10 0 }`
	);
	assert.equal(
		mended( `a { background: ${ url } fff }` ),
		`a { background: ${ url } #fff }`
	);
} );
