import assert from 'node:assert/strict';
import { test } from 'node:test';
import { tokenize } from 'css-tree/tokenizer';
import {
	SEED,
	randomSource,
	stylesheets,
} from '../../tests/e2e/support/generate';
import { outlineOf } from './outline';
import { finished, scan } from './scan';
import { piecesOf, resegment } from './segments';
import { readSheet } from './sheet';

/** Each statement as its text, indented by its depth. */
const cutOf = ( css ) =>
	readSheet( css ).statements.map( ( each ) => {
		let indent = '';
		for ( let up = each.parent; up; up = up.parent ) {
			indent += ' ';
		}
		return indent + each.text + ( each.block ? '{' : '' );
	} );

for ( const [ css, ...expected ] of [
	[
		'.a { @layer x.y { color: red; top: 0; } }',
		'.a{',
		' @layer x.y{',
		'  color: red',
		'  top: 0',
	],
	[
		'.a { color: red !IMPORTANT; } b{}',
		'.a{',
		' color: red !IMPORTANT',
		'b{',
	],
	[ 'a{}; b{}', 'a{', '; b{' ],
	[ 'a{ --x: {a;b} c; b:hover{} }', 'a{', ' --x: {a;b} c', ' b:hover{' ],
	[ 'a{ top: calc(1px; } b{}', 'a{', ' top: calc(1px; } b{}' ],
	[
		'a{ content: "x\n; /* c */ b/**/c: url(;}) }',
		'a{',
		' content: "x\n',
		' /* c */',
		' b    c: url(;})',
	],
] ) {
	test( `cuts ${ JSON.stringify( css ) }`, () =>
		assert.deepEqual( cutOf( css ), expected ) );
}

test( 'declarations in a nested layer belong to the class', () => {
	const [ , layer ] = outlineOf(
		readSheet( '.a { @layer x.y { color: red; top: 0; } }' )
	).rules;
	assert.deepEqual(
		[ layer.selector, layer.layer, layer.declarations.length ],
		[ '.a', [ 'x', 'y' ], 2 ]
	);
} );

const plain = ( { statements, ending } ) => ( {
	ending,
	statements: statements.map( ( { stamp, parent, ...rest } ) => ( {
		...rest,
		parent: statements.indexOf( parent ),
	} ) ),
} );

test( 'reading a change gives what reading the whole text gives', () => {
	const { below, pick } = randomSource( SEED );
	const typed = [
		'',
		'',
		'a',
		';',
		'{',
		'}',
		'{}',
		'(',
		')',
		'"',
		'/*',
		'*/',
		'\n',
		' ',
		'b:c;',
		'--',
		':',
		'\\',
		'@media a{',
		'url(',
	];
	for ( const css of stylesheets( SEED, 600 ) ) {
		let sheet = readSheet( css );
		for ( let key = 0; key < 12; key++ ) {
			const at = below( sheet.text.length + 1 );
			const text =
				sheet.text.slice( 0, at ) +
				pick( typed ) +
				sheet.text.slice( at + pick( [ 0, 0, 1, 1, 9 ] ) );
			const before = sheet.text;
			sheet = readSheet( text, sheet );
			assert.deepEqual(
				plain( sheet ),
				plain( readSheet( text ) ),
				JSON.stringify( [ before, text ] )
			);
		}
	}
} );

const LONG = `@layer a {${ Array.from( { length: 3000 }, ( _, index ) => `.c${ index } { top: 0; left: 0; right: 0 }` ).join( '\n' ) }}`;

test( 'a key has only its statement and the next read again', () => {
	const sheet = readSheet( LONG );
	const stamps = new Set( sheet.statements.map( ( { stamp } ) => stamp ) );
	const { statements } = readSheet(
		LONG.replace( '.c70 { top: 0', '$&1' ),
		sheet
	);
	assert.deepEqual(
		statements
			.filter( ( { stamp } ) => ! stamps.has( stamp ) )
			.map( ( { text } ) => text ),
		[ 'top: 01', 'left: 0' ]
	);
} );

test( 'from the second key in a rule, only that rule is a new segment', () => {
	const segmentsOf = ( old, typed ) =>
		resegment(
			old,
			piecesOf(
				readSheet( LONG.replace( '.c70 { top: 0', `$&${ typed }` ) )
			).pieces
		);
	const first = segmentsOf( segmentsOf( [], '' ), '1' );
	assert.deepEqual(
		segmentsOf( first, '12' )
			.filter( ( each ) => ! first.includes( each ) )
			.map( ( { text } ) => text ),
		[ '@layer a {.c70 { top: 012; left: 0; right: 0 }}' ]
	);
} );

test( 'the tokens are the same wherever a long text is sliced', () => {
	const long = [
		`url(${ 'A/+'.repeat( 30 ) })`,
		`url(${ 'a'.repeat( 30 ) } b)`,
		`"${ 'a b'.repeat( 30 ) }"`,
		`'${ "abc\\'def".repeat( 9 ) }\n`,
		'1e+3 <!-- \uFEFF',
	];
	const { below, pick } = randomSource( SEED );
	for ( const css of stylesheets( SEED, 400 ) ) {
		const at = below( css.length + 1 );
		const text = css.slice( 0, at ) + pick( long ) + css.slice( at );
		const [ whole, sliced ] = [ [], [] ];
		tokenize( text, ( ...token ) => whole.push( token ) );
		finished(
			scan(
				text,
				{ from: 0, to: text.length },
				( ...token ) => sliced.push( token ),
				10 + below( 30 )
			)
		);
		assert.deepEqual( sliced, whole, JSON.stringify( text ) );
	}
} );
