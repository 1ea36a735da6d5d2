import assert from 'node:assert/strict';
import { test } from 'node:test';
import { whatChanged } from './what-changed';

const listed = ( before, after ) =>
	whatChanged( before, after ).rules.map(
		( { kind, label, classes } ) => `${ kind } ${ label } → ${ classes }`
	);

test( 'comments and layout are no change', () => {
	assert.deepEqual(
		listed(
			'@media (x){.a,.b>p{top:0;left:0}}',
			'/* @hint a */\r\n@media (x) {\n.a, .b > p { top: 0; /* c */ left: 0; }\n} .empty {}'
		),
		[]
	);
} );

test( 'rules are added, changed, moved and removed', () => {
	assert.deepEqual(
		listed(
			'.m{top:0}.a{top:0}.b{top:0;p{top:0}}.c{top:0}',
			'.a{top:0}.b{top:0;p{top:1px}}.m{top:0}@media print{.d{top:0}}'
		),
		[
			'changed .b p → b',
			'moved .m → m',
			'added @media print .d → d',
			'removed .c → c',
		]
	);
} );

test( 'a change reaches classes through variables and keyframes', () => {
	const css =
		':root{--x:0;--y:var(--x);--z:0}.a{top:var(--y)}.b{animation:k}.c{top:var(--z)}@keyframes k{to{top:var(--x)}}@media (width>1px){.d:hover{top:var(--x)}}';
	const draft = css.replace( '--x:0', '--x:1px' );
	const { rules, touched, variables } = whatChanged( css, draft );
	assert.deepEqual( rules[ 0 ].classes.sort(), [ 'a', 'b', 'd' ] );
	assert.deepEqual( variables, [ '--x', '--y' ] );
	assert.deepEqual( touched.map( ( { label } ) => label ).sort(), [
		'.a',
		'.b',
		':root',
		':root',
		'@keyframes k',
		'@media (width>1px) .d:hover',
	] );
	assert.deepEqual( listed( css, css.replace( 'to{', 'from{' ) ), [
		'changed @keyframes k → b',
	] );
} );

test( 'a class is lost with its last rule', () => {
	assert.deepEqual(
		whatChanged( '.a{top:0}.a:hover,.b{top:0}', '.a{top:0}' ).lost,
		[ 'b' ]
	);
} );

test( 'what no rule explains is not passed for layout', () => {
	for ( const [ before, after ] of [
		[
			'@layer a{.a{top:0}}@layer b{.a{top:1px}}',
			'@layer b{}@layer a{.a{top:0}}@layer b{.a{top:1px}}',
		],
		[ '@import "a";.a{top:0}', 'i{}@import "a";.a{top:0}' ],
		[ '.a{top:0;&{top:1px}}', '.a{&{top:1px}top:0}' ],
		[ '.a/**/.b{top:0}', '.a .b{top:0}' ],
	] ) {
		assert.equal( whatChanged( before, after ).isExplained, false, after );
	}
	assert.equal(
		whatChanged(
			'.a{top:0;p{top:0}}',
			'@media print{.n{top:0}}.a { top: 1px; p { top: 0 } } i {}'
		).isExplained,
		true
	);
	assert.equal( listed( '.a: hover{top:0}', '.a:hover{top:0}' ).length, 2 );
} );
