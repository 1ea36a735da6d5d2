import assert from 'node:assert/strict';
import { test } from 'node:test';
import { otherHostsIn } from '../css/rebase-urls';
import { Arrival } from './arrival';
import { pack } from './pack';

const BASE = 'https://a.test/css/site.css';

test( 'a class is packed with what it needs, and nothing else', () => {
	for ( const [ css, expected ] of [
		[
			'.b{top:0} .a, .b p{top:1px} :not(.a){top:2px} :is(.a,.b){top:3px} p{top:4px}',
			'.a{top:1px} :is(.a,.b){top:3px}',
		],
		[
			'@media print{.b{top:0}.a{top:1px}} .b{top:2px;.a{top:3px}} @scope (.a){p{top:0}}',
			'@media print{.a{top:1px}} .b{.a{top:3px}} @scope (.a){p{top:0}}',
		],
		[
			':root{--x:var(--y);--y:1px;--z:2px;top:0} html.dark{--y:3px} .b{--y:4px} @property --y{syntax:"*"} .a{top:var(--x)}',
			':root{--x:var(--y);--y:1px;} html.dark{--y:3px} @property --y{syntax:"*"} .a{top:var(--x)}',
		],
		[
			':root{--m:spin 1s;--t:0} .a{animation:var(--m);display:block} @keyframes spin{to{top:var(--t)}} @keyframes block{}',
			':root{--m:spin 1s;--t:0} .a{animation:var(--m);display:block} @keyframes spin{to{top:var(--t)}}',
		],
		[
			'@import "//f.test/?family=Lora"; @import "b.css"; @font-face{font-family:"Open Sans";src:url(../o.woff)} @font-face{font-family:Sans2} .a{font:bold 1em open sans,Lora}',
			'@import "//f.test/?family=Lora"; @font-face{font-family:"Open Sans";src:url(https://a.test/o.woff)} .a{font:bold 1em open sans,Lora}',
		],
		[
			'@layer x, y, z; @layer y{.a{top:0}} @layer x{.a{top:1px}}',
			'@layer x, y;\n\n@layer y{.a{top:0}} @layer x{.a{top:1px}}',
		],
		[
			'/* @hint b */ /* @group G\r\n@hint a | A\r\n@hint c */ /* @choose one */ .a{}',
			'/*\n * @group G\n * @choose one\n * @hint a | A\n * @group\n */\n\n.a{}',
		],
	] ) {
		assert.equal( pack( css, [ 'a' ], BASE ), `${ expected }\n` );
	}
	assert.equal( pack( '.b{}', [ 'a' ], BASE ), '' );
} );

function arrive( site, css, decided = {} ) {
	const arrival = new Arrival( site, css, BASE );
	const decisions = new Map(
		Object.entries( decided ).map( ( [ subject, choice ] ) => [
			subject,
			choice === 'take'
				? { action: choice }
				: { action: 'rename', name: choice },
		] )
	);
	return arrival.textWith( arrival.additionFor( decisions ) );
}

test( 'what the site has is skipped, however it is laid out', () => {
	const site =
		'/* @hint a */\r\n:root{--x:1px;--y:0}.b,.a{top:var(--x)}.b .a{background:url(p.png)}.b{top:0}@keyframes k{to{top:0}}.a{animation:k}';
	assert.equal( arrive( site, pack( site, [ 'a' ], BASE ) ), site );
	assert.equal(
		arrive(
			'p { top: 0; }\n.a { top: 0 }',
			'/* Note */ p{top:0} .a{top:0;}'
		),
		'p { top: 0; }\n.a { top: 0 }'
	);
	assert.deepEqual(
		new Arrival( '.a .b{top:0}', '.a.b{top:0}', BASE ).differing,
		[ '.a' ]
	);
} );

test( 'what is new is added as it was written', () => {
	assert.equal(
		arrive(
			'p{}\r\n',
			'@charset "UTF-8";\n@import "x";\n/* Note */\n.a {\n}\n'
		),
		'@import "x";\r\np{}\r\n\r\n/* Note */\r\n.a {\r\n}\r\n'
	);
	assert.equal(
		arrive(
			'/* @group G\n@choose one\n@hint b */',
			'/* @group G\n@choose any\n@hint a\n@hint b | New */ .a{}'
		),
		'/* @group G\n@choose one\n@hint b */\n\n/*\n * @group G\n * @hint a\n * @group\n */\n\n.a{}\n'
	);
	assert.equal( arrive( 'p{', '.a{}' ).reason, 'unclosed' );
} );

test( 'what differs is kept, replaced or renamed', () => {
	const site = '/* @hint a | Ours */\n:root{--x:0}\n.a,.b{top:0}\n';
	const css =
		'/* @hint a */\n:root{--x:1px;--y:0}\n.a{top:var(--x);left:var(--y)}\n';
	assert.deepEqual( new Arrival( site, css, BASE ).differing, [
		'.a',
		'--x',
	] );
	assert.equal( arrive( site, css ), site );
	assert.equal(
		arrive( site, css, { '.a': 'take', '--x': 'take' } ),
		'/* @hint a | Ours */\n.b{top:0}\n\n:root{--x:1px;--y:0}\n.a{top:var(--x);left:var(--y)}\n'
	);
	assert.equal(
		arrive( site, css, { '.a': 'c', '--x': '--z' } ),
		`${ site }\n/* @hint c */\n:root{--z:1px;--y:0}\n.c{top:var(--z);left:var(--y)}\n`
	);
	assert.equal(
		arrive(
			'@keyframes k{}',
			'@keyframes k{to{top:0}} .k{animation:k 1s}',
			{ '@keyframes k': 'j' }
		),
		'@keyframes k{}\n\n@keyframes j{to{top:0}} .k{animation:j 1s}\n'
	);
} );

test( 'other hosts are found, however they are spelt', () => {
	const css =
		'@import "//b.test/x"; a{top:url(/own.png);left:image-set("https://c.test/x" 1x);right:\\75rl(//d.test/x);content:"//e.test";order:url(data:a)}';
	assert.deepEqual( otherHostsIn( css, BASE ), [
		'b.test',
		'c.test',
		'd.test',
	] );
} );

test( 'a class that is alike is asked about once its variable is renamed', () => {
	const [ site, css ] = [ 0, 1 ].map(
		( value ) => `:root{--x:${ value }} .a{order:var(--x)}`
	);
	assert.equal(
		arrive( site, css, { '--x': '--z', '.a': 'c' } ),
		`${ site }\n\n:root{--z:1} .c{order:var(--z)}\n`
	);
} );
