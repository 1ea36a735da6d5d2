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
			'.a{top:1px} :is(.a){top:3px}',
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
			':where(h1,.a){top:0} :is(#b,.a) p{top:0} h1,.a{--x:0;top:var(--x)}',
			':where(.a){top:0} :is(#b,.a):where(:is(.a)) p{top:0} .a{--x:0;top:var(--x)}',
		],
		[
			':root{--m:1} @container style(--m:1){.a{top:0}}',
			':root{--m:1} @container style(--m:1){.a{top:0}}',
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
		assert.equal( pack( css, [ '.a' ], BASE ), `${ expected }\n` );
	}
	assert.equal( pack( '.b{}', [ '.a' ], BASE ), '' );
} );

const decisionsOf = ( decided ) =>
	new Map(
		Object.entries( decided ).map( ( [ subject, choice ] ) => [
			subject,
			choice === 'take'
				? { action: choice }
				: { action: 'rename', name: choice },
		] )
	);
const outcomeOf = ( site, css, decided = {}, surroundings = {} ) =>
	new Arrival( site, css, BASE, surroundings ).after(
		decisionsOf( decided )
	);
const arrive = ( site, ...rest ) =>
	outcomeOf( site, ...rest ).plan.textFrom( site );
const asked = ( ...all ) =>
	outcomeOf( ...all ).questions.map( ( { subject } ) => subject );

test( 'what the site has is skipped, however it is laid out', () => {
	const site =
		'/* @hint a */\r\n:root{--x:1px;--y:0}.b,.a{top:var(--x)}.b .a{background:url(p.png)}.b{top:0}@keyframes k{to{top:0}}.a{animation:k}';
	assert.equal( arrive( site, pack( site, [ '.a' ], BASE ) ), site );
	assert.equal(
		arrive(
			'p { top: 0; }\n.a { top: 0 }',
			'/* Note */ p{top:0} .a{top:0;}'
		),
		'p { top: 0; }\n.a { top: 0 }'
	);
	assert.deepEqual( asked( '.a .b{top:0}', '.a.b{top:0}' ), [ '.a' ] );
} );

test( 'what is new is added as it was written', () => {
	assert.equal(
		arrive(
			'p{}\r\n',
			'@charset "UTF-8";\n@import "x";\n/* Note */\n.a {\n}\n',
			{ '*': 'take' }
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
	assert.deepEqual( asked( site, css ), [ '.a', '--x' ] );
	assert.equal( arrive( site, css ), site );
	assert.equal(
		arrive( site, css, { '.a': 'take', '--x': 'take' } ),
		'/* @hint a | Ours */\n:root{--x:1px;}\n.b{top:0}\n:root{--y:0}\n.a{top:var(--x);left:var(--y)}\n'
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

test( 'what is taken replaces the site’s in place, and the source’s order holds', () => {
	for ( const [ site, css, decided, expected ] of [
		[
			'.a{top:0}\n.a-b{top:1px}\n.c .a{top:2px}',
			'.a{top:3px}',
			{ '.a': 'take' },
			'.a{top:3px}\n.a-b{top:1px}\n.c .a{top:2px}',
		],
		[
			'.a{top:0}\n.a:hover{top:0}\n.b{}',
			'.a{top:1px}\n@media print{.a{top:2px}}',
			{ '.a': 'take' },
			'.a{top:1px}\n@media print{.a{top:2px}}\n.b{}',
		],
		[
			'@layer l{\n\t.z{}\n\t.a{top:0}\n\t.b{}\n}',
			'@layer l{.a{top:1px}}',
			{ '.a': 'take' },
			'@layer l{\n\t.z{}\n\t.a{top:1px}\n\t.b{}\n}',
		],
		[
			'/* B */\n.b{top:0}',
			'.a{top:1px}\n.b{top:0}',
			{},
			'.a{top:1px}\n/* B */\n.b{top:0}',
		],
		[
			'.a{top:2px}\n.b{top:0}',
			'.a{top:1px}\n.b{top:0}',
			{ '.a': 'c' },
			'.a{top:2px}\n.c{top:1px}\n.b{top:0}',
		],
		[
			'.b{top:0}\n.a{top:1px}\n',
			'.a{top:1px}\n.b{top:0}',
			{ '.a': 'take', '.b': 'take' },
			'.a{top:1px}\n.b{top:0}\n',
		],
		[
			':root{\r\n--x:0;\r\n--y:0\r\n}',
			':root{--x:1px}',
			{ '--x': 'take' },
			':root{\r\n--x:1px;\r\n--y:0\r\n}',
		],
		[
			'@layer b{.t{}}',
			'@layer a, b; @layer b{.a{}} @layer a{.a{}}',
			{},
			'@layer a, b;\n@layer b{.t{}}\n\n@layer b{.a{}} @layer a{.a{}}\n',
		],
		[
			'@keyframes ease{}',
			'@keyframes ease{to{}} .a{animation:ease 1s ease,x 1s ease}',
			{ '@keyframes ease': 'e' },
			'@keyframes ease{}\n\n@keyframes e{to{}} .a{animation:e 1s ease,x 1s ease}\n',
		],
	] ) {
		assert.equal( arrive( site, css, decided ), expected );
	}
	assert.equal(
		outcomeOf( '.a,.b{top:0} .a:hover{top:0} .c .a{top:0}', '.a{top:1px}', {
			'.a': 'take',
		} ).plan.removed,
		'.a{top:0} .a:hover{top:0}'
	);
} );

test( 'each name that could change the site or the blocks is asked about, and no other', () => {
	for ( const [ site, css, expected, surroundings ] of [
		[
			'.wp-block-button{top:0} .cta{top:0}',
			'.wp-block-button.cta .wp-block-button__link{top:1px}',
			[ '.cta' ],
		],
		[
			'.t{top:var(--gap,4px)}',
			':root{--gap:0} .a{top:var(--gap)}',
			[ '--gap' ],
		],
		[
			'.t{--g:0}',
			'@property --g{syntax:"*"} .a{top:var(--g)}',
			[ '--g' ],
		],
		[ ':root{--gap:0}', '.a{top:var(--gap,4px)}', [ '--gap' ] ],
		[
			'',
			'.a{top:0} #b{top:0} .c{top:0}',
			[ '.a', '#b' ],
			{ used: new Set( [ '.a', '#b' ] ) },
		],
		[ '.b{top:0}', '.a{top:0}', [ '.b' ], { given: [ '.a', '.b' ] } ],
		[ '', 'h1,.a{top:0}', [ '*' ] ],
		[
			'',
			'@font-face{font-family:A} .a{font-family:A}',
			[ '@font-face a' ],
			{ used: new Set( [ '@font-face a' ] ) },
		],
		[
			'.b{gap:0} .a{row-gap:1px}',
			'.a{row-gap:1px} .b{gap:0}',
			[ '.a', '.b' ],
		],
		[ '.b{left:0} .a{top:0}', '.a{top:0} .b{left:0}', [] ],
		[
			'.a{top:0} .c .a{top:1px}',
			'.a{top:0} .a.new{top:1px} .new{top:0}',
			[],
		],
	] ) {
		assert.deepEqual( asked( site, css, {}, surroundings ), expected, css );
	}
} );

test( 'what has come before under another name gets that name again', () => {
	const css = ':root{--x:1px} .a{top:var(--x)} .a .b{top:0} .b{top:1px}';
	for ( const [ a, earlier ] of [
		[ 'a-2' ],
		[
			'box',
			new Map( [
				[ '.a', 'box' ],
				[ '.b', 'b-2' ],
				[ '--x', '--x-2' ],
			] ),
		],
	] ) {
		const site = arrive( ':root{--x:0} .a{top:0} .b{top:0}', css, {
			'--x': '--x-2',
			'.a': a,
			'.b': 'b-2',
		} );
		const { renames, plan } = outcomeOf( site, css, {}, { earlier } );
		assert.deepEqual( Object.fromEntries( renames ), {
			'.a': a,
			'.b': 'b-2',
			'--x': '--x-2',
		} );
		assert.equal( plan.textFrom( site ), site );
	}
} );

test( 'what stays behind is named on arrival, and is not added', () => {
	const css = pack(
		':root{color-scheme:dark} h1{top:0} h2{top:0} .card{--pad:0} .a{top:var(--pad);color:light-dark(red,blue)}',
		[ '.a' ],
		BASE,
		( selector ) => selector === 'h2'
	);
	assert.deepEqual( new Arrival( '', css, BASE ).behind, [
		':root { color-scheme }',
		'h2 { top }',
		'.card { --pad }',
	] );
	assert.equal(
		arrive( '', css ),
		'.a{top:var(--pad);color:light-dark(red,blue)}\n'
	);
} );

test( 'a variable that nothing defines here is named', () => {
	const css =
		'.a{--own:0;top:var(--own);left:var(--wp--a);right:var(--wp--b);order:var(--c,1)}';
	assert.deepEqual(
		new Arrival( '', css, BASE, { used: new Set( [ '--wp--b' ] ) } )
			.undefinedVariables,
		[ '--wp--a' ]
	);
} );

test( 'a token travels with its variable, and is renamed with it', () => {
	const css = pack(
		'/*\n@token color --x | X\n@token color --y\n*/\n:root{--x:red;--y:blue}',
		[ '--x' ],
		BASE
	);
	const site = '/* @token color --x | Ours */\n:root{--x:green}\n';

	assert.doesNotMatch( css, /--y/ );
	assert.match( arrive( '', css ), /@token color --x \| X.*--x:red/s );
	assert.equal( arrive( site, css ), site );
	assert.match(
		arrive( site, css, { '--x': '--z' } ),
		/--x \| Ours.*--x:green.*@token color --z \| X.*--z:red/s
	);
} );

test( 'a group’s condition follows a class that is added under another name', () => {
	const css =
		'/*\n@group G\n@when x, .a a-b\n@hint flat\n*/ .a{top:1px} .flat{top:0}';

	assert.match(
		arrive( '.a{top:0}', css, { '.a': 'c' } ),
		/@when x, \.c a-b/
	);
} );

test( 'a token gets its value although the rule that uses it stays out', () => {
	assert.match(
		arrive(
			'.a{top:0}',
			'/* @token color --x */ :root{--x:red} .a{color:var(--x)}'
		),
		/--x:red.*@token color --x/s
	);
} );
