import assert from 'node:assert/strict';
import { test } from 'node:test';
import { applyChanges } from '../difference';
import { deleting, duplicating } from './class-edits';
import { describing } from './hints';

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
		[ '.\\61 {} /* the class @hint a */', '/* the class @hint a */' ],
	] ) {
		assert.equal(
			applyChanges( css, deleting( css, [ 'a', 'b' ] ) ),
			expected
		);
	}
} );

test( 'a duplicate gets the rules and the description', () => {
	const css =
		'/* @hint a | A box */\n.k, .a { top: 0; .a & { left: 0 } }\n@media print {\n\t.a:hover, .l { top: 1px }\n}';
	assert.equal(
		applyChanges( css, duplicating( css, 'a', 'md:b' ) ),
		'/* @hint a | A box */\n/* @hint md:b | A box */\n.k, .a { top: 0; .a & { left: 0 } }\n\n.md\\:b { top: 0; .md\\:b & { left: 0 } }\n@media print {\n\t.a:hover, .l { top: 1px }\n\n\t.md\\:b:hover { top: 1px }\n}'
	);
} );

test( 'a duplicate stays in the group of its original', () => {
	const css = '/*\n * @hint a\n * @group Other\n */';
	assert.equal(
		applyChanges( css, duplicating( css, 'a', 'b' ) ),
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
		assert.equal(
			applyChanges( css, [ describing( css, 'a', description ) ] ),
			expected
		);
	}
} );
