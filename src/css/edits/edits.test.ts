import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { applyChanges } from '../changes';
import { readSheet } from '../sheet';
import { ensuringRule } from './add-rule';
import { deleting } from './delete-class';
import { duplicating } from './duplicate-class';
import { refusalOf } from './gate';
import { describing } from './hints';
import { declaring, strongEnough } from './override';
import { renamingVariable, replacingWords } from './words';

/** The text after a tool, or why the gate refuses. */
function after( css, tool, ...values ) {
	const sheet = readSheet( css );
	const edit = tool( sheet, ...values );
	return refusalOf( sheet, edit ) ?? applyChanges( css, edit.changes );
}

test( 'deleting takes what needs the class, and nothing else', () => {
	for ( const [ css, expected = css ] of [
		[
			'.k{}\n\n/* @hint a | A */\n.a {\n\ttop: 0;\n}\n\n.l{}\n',
			'.k{}\n\n.l{}\n',
		],
		[ '.a, .k, .a:hover, .l .b, .a {top:0}', '.k {top:0}' ],
		[ '.k,\n.a,\n.l{}', '.k,\n.l{}' ],
		[ '.k:not(.a), :is(.a, .k), .a-b, [href=".a"]{content:".a"}' ],
		[ ':is(.a, .b) p, .k:has(> .a){} .k{}', '.k{}' ],
		[
			'@media print {\n\t.a { .k {} }\n}\n@layer x { .a{} }',
			'@layer x { }',
		],
		[ '@media print { .a{} .k{} }', '@media print { .k{} }' ],
		[ '.k { top: 0; &.a { top: 1px } }', '.k { top: 0; }' ],
		[
			'@scope (.a) { p{} }\n@scope (.k) to (.a) { p{} }',
			'@scope (.k) to (.a) { p{} }',
		],
		[
			'/**\n * @hint a | A\n * @hint k\n * @hint b\n */',
			'/**\n * @hint k\n */',
		],
		[ '/**\n * @hint a\n * @hint b\n */\n.k{}', '.k{}' ],
		[
			'.a,\n/* for the shop */\n.k { top: 0 }\n',
			'/* for the shop */\n.k { top: 0 }\n',
		],
		[ '.k /* one */, .a {}', '.k /* one */ {}' ],
		[ '.a, .k { p { top: 0 } }', '.k { p { top: 0 } }' ],
		[
			'.a { top: 0; p { top: 0 } :not(&) { top: 1px } }',
			'.a { :not(&) { top: 1px } }',
		],
		[ '.a { @layer x { top: 0 } }', '.a { @layer x { } }' ],
		[
			'@scope (.a) { @keyframes k { to { top: 0 } } p {} }',
			'@scope (.a) { @keyframes k { to { top: 0 } } }',
		],
		[
			'.a { top: 0;\n.k { color: red }\n.z { color: blue }\n',
			{ reason: 'unclosed', line: 1 },
		],
		[ '.a {}\n@import "late.css";', { reason: 'wakes-import', line: 2 } ],
		[ '.\\61 {} /* the class @hint a */', '/* the class @hint a */' ],
	] ) {
		assert.deepEqual( after( css, deleting, [ 'a', 'b' ] ), expected );
	}
} );

test( 'a duplicate gets the rules and the description', () => {
	const css =
		'/* @hint a | A box */\n.a { top: 0; .a & { left: 0 } }\n@media print {\n\t.a:hover, .l { top: 1px }\n}';
	assert.deepEqual(
		after( css, duplicating, 'a', 'md:b' ),
		'/* @hint a | A box */\n/* @hint md:b | A box */\n.a { top: 0; .a & { left: 0 } }\n\n.md\\:b { top: 0; .md\\:b & { left: 0 } }\n@media print {\n\t.a:hover, .l { top: 1px }\n\n\t.md\\:b:hover { top: 1px }\n}'
	);
} );

test( 'a duplicate stays in the group of its original', () => {
	const css = '/*\n * @hint a\n * @group Other\n */';
	assert.deepEqual(
		after( css, duplicating, 'a', 'b' ),
		'/*\n * @hint a\n * @hint b\n * @group Other\n */'
	);
} );

test( 'a description is written into the hint, and stays text', () => {
	for ( const [ css, description, expected ] of [
		[ '/* @hint a */', 'New', '/* @hint a | New */' ],
		[
			'/*\n @hint a | Old\n @hint k\n*/',
			'',
			'/*\n @hint a\n @hint k\n*/',
		],
		[ '/*@hint a|Old*/', 'x */ p{}\n', '/*@hint a | x * / p{}*/' ],
		[
			'.k{}\n@media print{.a{}}',
			'New',
			'.k{}\n/* @hint a | New */\n@media print{.a{}}',
		],
	] ) {
		assert.deepEqual(
			after( css, describing, 'a', description ),
			expected
		);
	}
} );

test( 'a duplicate joins the selectors that a copy would not do for', () => {
	for ( const [ css, expected ] of [
		[
			':where(.a, .b) { color: red }',
			':where(.a, .c, .b) { color: red }',
		],
		[ 'p:not(.a > *) {}', 'p:not(:is(.a, .c) > *) {}' ],
		[ '#k, .a { p { top: 0 } }', '#k, .a, .c { p { top: 0 } }' ],
	] ) {
		assert.equal(
			after( css, duplicating, 'a', 'c' ),
			`${ expected }\n\n/* @hint c */`
		);
	}
} );

test( 'a selector stays in its list where it must, as it does when pruning', () => {
	const cases = JSON.parse(
		readFileSync( 'tests/fixtures/cases/members.json', 'utf8' )
	);
	for ( const { css, stays } of cases ) {
		assert.equal(
			after( css, deleting, [ 'old' ] ).includes( '.old' ),
			stays,
			css
		);
	}
} );

test( 'a state or breakpoint goes where it wins when it should', () => {
	const hover = { state: ':hover' };
	const upTo = ( width ) => ( {
		breakpoint: `@media (max-width: ${ width }px)`,
	} );
	const [ phone, wide ] = [
		'@media (width <= 600px) { .a {} }',
		'@media (min-width: 80em) { .a {} }',
	];
	const tablet = '@media (max-width: 900px) { .a { } }';
	for ( const [ css, variant, expected ] of [
		[
			'.a { color: red !IMPORTANT; }',
			hover,
			'.a { color: red !IMPORTANT; } .a:hover { }',
		],
		[
			'.a {} /* Pressed */ .a:active {}',
			hover,
			'.a {} .a:hover { } /* Pressed */ .a:active {}',
		],
		[
			'.a {} .a:hover {} .k {}',
			{ state: ':active' },
			'.a {} .a:hover {} .a:active { } .k {}',
		],
		[
			'.a {} @media print { .a:hover {} }',
			hover,
			'.a {} .a:hover { } @media print { .a:hover {} }',
		],
		[
			'@layer x { .a {} .a:active {} }',
			hover,
			'@layer x { .a {} .a:hover { } .a:active {} }',
		],
		[ '.a { &:active {} }', hover, '.a { &:hover { } &:active {} }' ],
		[ '.a.a.a {}', hover, '.a.a.a {} .a.a.a:hover { }' ],
		[ `.a {} ${ phone }`, upTo( 900 ), `.a {} ${ tablet } ${ phone }` ],
		[
			`.a {} ${ phone }`,
			upTo( 400 ),
			`.a {} ${ phone } @media (max-width: 400px) { .a { } }`,
		],
		[
			`.a {} ${ wide }`,
			{ breakpoint: '@media (width > 900px)' },
			`.a {} @media (width > 900px) { .a { } } ${ wide }`,
		],
		[
			'.a { top: 0; @media (width < 600px) {} }',
			upTo( 900 ),
			'.a { top: 0; @media (max-width: 900px) { } @media (width < 600px) {} }',
		],
		[ '.a { &:hover {} }', hover, '.a { &:hover {} }' ],
		[
			'.wrap .a {}',
			upTo( 900 ),
			'.wrap .a {} @media (max-width: 900px) { .wrap .a { } }',
		],
	] ) {
		assert.equal(
			after( css, ensuringRule, 'a', variant, '' ).replace( /\s+/g, ' ' ),
			expected
		);
	}
} );

test( 'a variable is renamed where it is a name', () => {
	assert.equal(
		after(
			'.--a { --a: 0; top: var(--a) "--a" } /* --a */',
			renamingVariable,
			'--a',
			'--b'
		),
		'.--a { --b: 0; top: var(--b) "--a" } /* --a */'
	);
} );

test( 'the gate refuses an edit that reaches a statement which it did not name', () => {
	const css = '.a { top: 0; left: 0 }\n.z { top: 0 }';
	for ( const [ insert, line ] of [
		[ 'calc(1px', 1 ],
		[ '0 } .b {', 1 ],
		[ '0 /*', 1 ],
		[ '"', 1 ],
	] ) {
		assert.deepEqual(
			after( css, replacingWords, [ { from: 10, to: 11, insert } ] ),
			{ reason: 'reaches-further', line },
			insert
		);
	}
	assert.deepEqual(
		after( css, () => ( {
			changes: [ { from: 23, to: 25, insert: '.y' } ],
			named: [],
		} ) ),
		{ reason: 'reaches-further', line: 2 }
	);
} );

test( 'an override is just heavy enough', () => {
	for ( const [ head, tail, specificity, winsTies, expected ] of [
		[ '.a', '', [ 0, 1, 0 ], false, '.a' ],
		[ '.a', '', [ 0, 1, 0 ], true, '.a.a' ],
		[ '.a', '', [ 0, 2, 1 ], false, '.a.a.a' ],
		[ '.a', ' a:hover', [ 0, 2, 1 ], false, '.a a:hover' ],
		[ '.a', '', [ 1, 0, 1 ], true, '.a:not(#_)' ],
		[ 'h2', '', [ 0, 1, 1 ], false, 'h2:not(._)' ],
	] ) {
		assert.equal(
			strongEnough( head, tail, { specificity, winsTies } ),
			expected
		);
	}
} );

test( 'an override joins the last rule like its own, or else starts one', () => {
	for ( const [ css, conditions, expected ] of [
		[ '.a{top:0}.a{left:0}', [], '.a{top:0}.a{left:0; order: 1}' ],
		[ '.a {\n\ttop: 0;\n}', [], '.a {\n\ttop: 0;\n\torder: 1;\n}' ],
		[ '.a, .b {}', [], '.a, .b {}\n\n.a {\n\torder: 1;\n}\n' ],
		[
			'.a {}',
			[ '@media print' ],
			'.a {}\n\n@media print {\n\t.a {\n\t\torder: 1;\n\t}\n}\n',
		],
	] ) {
		assert.equal(
			after( css, declaring, conditions, '.a', 'order: 1' ),
			expected
		);
	}
} );

const TONE = '/*\n * @group Tone\n * @choose one\n * @hint dark\n */\n';

test( 'a new hint joins no group with terms, unless it is a copy of one there', () => {
	for ( const [ css, tool, values, expected ] of [
		[
			`${ TONE }.a{}`,
			describing,
			[ 'a', 'A' ],
			`${ TONE }.a{}\n\n/* @group */\n/* @hint a | A */\n`,
		],
		[
			`.a{}\n${ TONE }`,
			describing,
			[ 'a', 'A' ],
			`/* @hint a | A */\n.a{}\n${ TONE }`,
		],
		[
			TONE,
			ensuringRule,
			[ 'a', {}, '/* @hint a */\n' ],
			`${ TONE }\n/* @group */\n/* @hint a */\n.a {\n\t\n}\n`,
		],
		[
			'/* @group Plain */\n',
			ensuringRule,
			[ 'a', {}, '/* @hint a */\n' ],
			'/* @group Plain */\n\n/* @hint a */\n.a {\n\t\n}\n',
		],
		[
			`${ TONE }.a{}`,
			duplicating,
			[ 'a', 'b' ],
			`${ TONE }.a{}\n\n/* @group */\n/* @hint b */\n\n.b{}`,
		],
		[
			TONE,
			duplicating,
			[ 'dark', 'b' ],
			TONE.replace( 'dark', 'dark\n * @hint b' ),
		],
	] ) {
		assert.equal( after( css, tool, ...values ), expected );
	}
} );

test( 'deleting leaves the lines of a group', () => {
	assert.equal(
		after( TONE, deleting, [ 'dark' ] ),
		TONE.replace( ' * @hint dark\n', '' )
	);
	assert.equal(
		after( '.a { /* @group Tone */ top: 0 }', deleting, [ 'a' ] ),
		'.a { /* @group Tone */ }'
	);
} );

test( 'a new rule goes after its relatives, and else last', () => {
	const start = ( css, name ) =>
		after( css, ensuringRule, name, {}, `/* @hint ${ name } */\n` );
	const added = ( name ) => `\n\n/* @hint ${ name } */\n.${ name } {\n\t\n}`;
	for ( const [ before, name, rest ] of [
		[
			'.card{}\n.card--flat{}',
			'card__title',
			'\n.u{}\n@media print{.card{}}\n',
		],
		[ '.btn{} /* A */', 'btn-big', '\n.button{}\n' ],
		[ '.card__a{}\n@media print{.card__a{}}', 'card__b', '\n.u{}\n' ],
		[ '@layer a{.card{}}', 'card__b', '\n.u{}\n' ],
		[ '.cards{}\n.u .card{}\n.u{}', 'card__b', '\n' ],
	] ) {
		assert.equal(
			start( before + rest, name ),
			before + added( name ) + rest
		);
	}
	assert.equal(
		start( '/* @group G\n@choose one */\n.a{}\n.u{}\n', 'a-b' ),
		'/* @group G\n@choose one */\n.a{}\n\n.a-b {\n\t\n}\n.u{}\n\n/* @group */\n/* @hint a-b */\n'
	);
} );

test( 'a state or a breakpoint follows the rule that it is added to', () => {
	const css = '.a{}\n.a .link{}\n';
	const add = ( variant ) =>
		after( css, ensuringRule, 'a', { ...variant, base: '.a .link' }, '' );
	assert.equal(
		add( { state: ':hover' } ),
		'.a{}\n.a .link{}\n\n.a .link:hover {\n\t\n}\n'
	);
	assert.equal(
		add( { breakpoint: '@media print' } ),
		'.a{}\n.a .link{}\n\n@media print {\n\t.a .link {\n\t\t\n\t}\n}\n'
	);
} );
