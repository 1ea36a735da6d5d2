import assert from 'node:assert/strict';
import { test } from 'node:test';
import { lexer } from 'css-tree';
import { applyChanges } from '../css/changes';
import { refusalOf } from '../css/edits/gate';
import { replacingWords } from '../css/edits/words';
import { finished } from '../css/scan';
import { readSheet } from '../css/sheet';
import { checkTokens } from './design-tokens';

const browser = {
	supports: ( property, value ) =>
		! lexer.matchProperty( property, value ).error,
};
const check = ( css, foreign = [ '--theme' ] ) =>
	finished( checkTokens( readSheet( css ), [], foreign, browser ) );

function mended( css ) {
	const changes = check( css ).flatMap( ( { fix } ) => fix?.changes ?? [] );
	const sheet = readSheet( css );
	assert.equal(
		refusalOf( sheet, replacingWords( sheet, changes ) ),
		undefined,
		css
	);
	return applyChanges( css, changes );
}

const TOKENS =
	'/*\n@token color --ink\n@token spacing --gap\n@token font-size --big\n*/ :root { --ink: #0B5D5B; --gap: 2rem; --big: 2rem }';

test( 'a literal is offered the token of the kind that its property takes', () => {
	for ( const [ written, expected = written ] of [
		[ 'color: #0b5d5b', 'color: var(--ink)' ],
		[
			'border: 2rem solid #0b5d5b !important',
			'border: 2rem solid var(--ink) !important',
		],
		[
			'padding: 2rem 0 2rem; font-size: 2rem',
			'padding: var(--gap) 0 var(--gap); font-size: var(--big)',
		],
		[ 'width: 2rem; margin: -2rem 12rem calc(2rem * 2)' ],
		[ 'color: #0b5d5b80; content: "#0b5d5b"; --own: #0b5d5b' ],
		[ 'color: var(--other, #0b5d5b)' ],
		[ '--ink: white; background: #0b5d5b' ],
	] ) {
		const css = `${ TOKENS } .a { ${ written } }`;
		assert.equal( mended( css ), `${ TOKENS } .a { ${ expected } }` );
		assert.ok( check( css ).every( ( { offer } ) => offer ) );
	}
} );

test( 'a token without a variable, or with a value of another kind, is marked', () => {
	const kinds = ( css, foreign ) =>
		check( css, foreign ).map( ( { kind } ) => kind );

	assert.deepEqual( kinds( '/* @token color --a */' ), [
		'undefined-variable',
	] );
	assert.deepEqual( kinds( '/* @token color --a */', null ), [] );
	assert.deepEqual( kinds( '/* @token color --theme */' ), [] );
	assert.deepEqual(
		kinds( '/* @token color --a */ :root { --a: var(--b); --b: 2rem }' ),
		[ 'unfit-token' ]
	);
	assert.deepEqual(
		kinds(
			'/* @token color --a */ :root { --a: red } .b { --a: 0 0 red }'
		),
		[ 'unfit-token' ]
	);
	assert.deepEqual( kinds( '/* @token gradient --a */ :root { --a: red }' ), [
		'unfit-token',
	] );
} );

test( 'a variable that does not follow a section gets that section’s selector', () => {
	const line = '/* @token color --brand */\n';
	for ( const [ written, expected = written ] of [
		[
			':root { --brand: red }\n:root { --action: var(--brand); }\n.dark { --brand: pink }',
			':root { --brand: red }\n:root,\n.dark { --action: var(--brand); }\n.dark { --brand: pink }',
		],
		[
			':root {\n\t--brand: red;\n\t--action: var(--brand);\n}\n.dark { --brand: pink }',
			':root {\n\t--brand: red;\n}\n\n:root,\n.dark {\n\t--action: var(--brand);\n}\n.dark { --brand: pink }',
		],
		[
			':root { --brand: red; --action: var(--brand) } .dark { --brand: pink; --action: pink }',
		],
		[
			':root { --brand: red; --action: var(--brand) } html.dark { --brand: pink }',
		],
	] ) {
		assert.equal( mended( line + written ), line + expected );
		assert.deepEqual( check( line + expected ), [] );
	}
} );

test( 'no token is offered in a section that changes it, and elsewhere the offer names the section', () => {
	const css = `${ TOKENS } .dark { --ink: white } .dark { color: #0b5d5b } .dark .b { color: #0b5d5b } .dark { p { color: #0b5d5b } }`;

	assert.deepEqual( check( css ), [] );
	assert.match(
		check( `${ css } .a { color: #0b5d5b }` )[ 0 ].message,
		/will change in .*\.dark/
	);
} );
