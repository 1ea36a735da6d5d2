import assert from 'node:assert/strict';
import { test } from 'node:test';
import { applyChanges } from '../css/changes';
import { readFile } from './read-file';
import { Survey } from './survey';

const DECLARED =
	'<p class="card-title" id="main-menu" style="--brand-colour:red"></p><style>.card-title,#main-menu{color:var(--brand-colour)}</style>';

const findingsIn = ( text, language = 'html' ) =>
	readFile( { text, language, isLegacy: false }, new Set() );

/** Each name that stays, with its reason. */
function staying( text, language ) {
	const survey = new Survey();
	survey.add( findingsIn( DECLARED ), 'a' );
	survey.add( findingsIn( text, language ), 'b' );
	survey.decide( () => false, false );

	return [ 'card-title', 'main-menu', '--brand-colour' ]
		.map( ( name ) => survey.all.find( ( each ) => each.name === name ) )
		.flatMap( ( { kind, verdict } ) =>
			verdict ? `${ kind } ${ verdict.reason }` : []
		)
		.join();
}

/** The text with each understood mention replaced by the first letter of its kind. */
const understood = ( text, language ) =>
	applyChanges(
		text,
		findingsIn( text, language )
			.filter( ( { type } ) => type === 'use' )
			.map( ( each ) => ( {
				...each,
				insert: each.kind[ 0 ].toUpperCase(),
			} ) )
	);

for ( const [ language, text, expected ] of [
	[
		'css',
		'.ab#cd>.e\\:f:not(.gh){color:#fff;top:.5em;--x:var(--y)}',
		'.C#I>.C:not(.C){color:#fff;top:.5em;V:var(V)}',
	],
	[
		'css',
		'@layer a.b;@scope (.a) to (#b){p{top:0}}@property --x{}@container style(--x:1){}',
		'@layer a.b;@scope (.C) to (#I){p{top:0}}@property V{}@container style(V:1){}',
	],
	[
		'css',
		'[id=a],[for="b"],[class~=\'c\'],[class="d e"],[title=a]{fill:url(#a);mask:url("x.svg#b");top:url(a.png)}',
		'[id=I],[for="I"],[class~=\'C\'],[class="C C"],[title=a]{fill:url(#I);mask:url("x.svg#I");top:url(a.png)}',
	],
	[
		'css',
		'::view-transition-group(.a){content:".a"}/* .a */',
		'::view-transition-group(.a){content:".a"}/* .a */',
	],
	[
		'html',
		'<LABEL CLASS = \'a\r\nb\' FOR=c ARIA-labelledby="d e" title="a">a</LABEL>',
		'<LABEL CLASS = \'C\r\nC\' FOR=I ARIA-labelledby="I I" title="a">a</LABEL>',
	],
	[
		'html',
		'<p class="a&amp;b&#32;c" style="font:&quot;x&quot;;--a:url(&#39;#b&#39;)">',
		'<p class="C&#32;C" style="font:&quot;x&quot;;V:url(&#39;#I&#39;)">',
	],
	[
		'html',
		'<svg><style>.a&gt;.b{top:0}</style><use href="#a" fill="url(#b)"/><a href="#c"/></svg>',
		'<svg><style>.C&gt;.C{top:0}</style><use href="#I" fill="url(#I)"/><a href="#c"/></svg>',
	],
	[
		'html',
		'<noscript><p class=a></noscript><template><p class=b></template><textarea><p class=c></textarea><p/class=d>',
		'<noscript><p class=C></noscript><template><p class=C></template><textarea><p class=c></textarea><p/class=C>',
	],
	[
		'html',
		'<a onclick="return this.closest(&quot;.a&quot;)"><STYLE>.a{}</STYLE ><style>.b{}',
		'<a onclick="return this.closest(&quot;.C&quot;)"><STYLE>.C{}</STYLE ><style>.C{}',
	],
	[
		'xml',
		'<svg><style><![CDATA[.a>.b{}]]></style><g id="a"/><use xlink:href="#a"/><style/><g class="c"/></svg>',
		'<svg><style><![CDATA[.C>.C{}]]></style><g id="I"/><use xlink:href="#I"/><style/><g class="C"/></svg>',
	],
	[
		'script',
		'a?.querySelector(`#b .c\\\\:d`);a.getElementById("e");a.classList.add("f",g?"h":"i");a.classList.toggle("j",k=="l")',
		'a?.querySelector(`#I .C`);a.getElementById("I");a.classList.add("C",g?"C":"C");a.classList.toggle("C",k=="l")',
	],
	[
		'script',
		'a.className="b c";a.className+=" d";a.style.setProperty("--e","var(--f)");a.setAttribute("aria-controls","g");a.title="b"',
		'a.className="C C";a.className+=" C";a.style.setProperty("V","var(V)");a.setAttribute("aria-controls","I");a.title="b"',
	],
	[
		'script',
		'import a from "b";jQuery("#c").addClass("d");$("<p class=e>")',
		'import a from "b";jQuery("#I").addClass("C");$("<p class=e>")',
	],
	[
		'unknown',
		'{"a":"__class--b","c":".__--d #__--e __id--f x__id--g"}',
		'{"a":"C","c":".C #I I x__id--g"}',
	],
] ) {
	test( `understands ${ JSON.stringify( text ) }`, () =>
		assert.equal( understood( text, language ), expected ) );
}

for ( const [ language, text, expected ] of [
	[
		'html',
		'<p title="card-title">card-title<!-- .card-title --><img src="card-title.png">',
		'',
	],
	[ 'html', '<p data-target="#main-menu">', 'id attribute' ],
	[
		'html',
		'<p data-wp-class--card-title="a" data-wp-style----brand-colour="b">',
		'class attribute,variable attribute',
	],
	[ 'html', '<p x-bind:class="\'card\' + kind">', 'class built' ],
	[ 'html', '<a href="/a/#main%2Dmenu">', 'id link' ],
	[ 'html', '<H2 ID="main-menu">', 'id heading' ],
	[
		'html',
		'<script type="application/json">["\\u002d\\u002dbrand-colour","a\\ncard-title"]</script>',
		'class data,variable data',
	],
	[
		'html',
		'<script type="speculationrules">{"a":["/card-*"],"selector_matches":"#main-menu"}</script>',
		'id data',
	],
	[
		'html',
		`<script src="data:text/javascript;base64,${ btoa( 'f("card-title")' ) }"></script>`,
		'class data',
	],
	[ 'html', '<p class="Card-Title">', 'class spelling' ],
	[ 'html', '<p class="__ignore--card-title">', 'class marker' ],
	[
		'css',
		'[class^="card-"],[id$=menu],[style*=colour]{}',
		'class selector,id selector,variable selector',
	],
	[
		'css',
		'[class^="title"],[class$=" card"],[data-a*=title],[id|=mai-]{}',
		'',
	],
	[ 'css', '[class~="CARD-TITLE" i]{}', 'class selector' ],
	[ 'css', 'a::after{content:attr(id)}', 'id selector' ],
	[ 'css', '.card-title{content:"', 'class broken' ],
	[ 'script', 'f("card-title"', 'class broken' ],
	[
		'script',
		'const a={"card-title":1};log("#main-menu")',
		'class string,id string',
	],
	[ 'script', 'a.classList.add("card-"+b)', 'class built' ],
	[ 'script', 'a.classList.add(`${b}title`)', 'class built' ],
	[ 'script', 'a.className+=" "+(b?"card":"tile")+c', 'class built' ],
	[ 'script', 'a.classList.add("card"+"-"+"title")', 'class string' ],
	[ 'script', 'const a="main",b="menu";f([a,b].join("-"))', 'id built' ],
	[ 'script', 'a.style.setProperty("--".concat(b),1)', 'variable built' ],
	[ 'script', 'a.querySelector(`[id^="${b}"]`)', 'id selector' ],
	[ 'script', 'f(a.id+"-panel")', 'id built' ],
	[ 'script', 'a.src=`${b.id}.jpg`', 'id built' ],
	[ 'script', 'a[b.getAttribute("id")]=1', 'id built' ],
	[ 'script', 'a.classList.add(b.id)', 'id built' ],
	[ 'script', 'a.id+=2', 'id built' ],
	[
		'script',
		'f("#"+a.id,`[for="${a.id}"]`);b.htmlFor=a.id;b.classList.replace("card","main")',
		'',
	],
	[
		'script',
		'a.className=a.className.replace("text","title")',
		'class built',
	],
	[ 'script', 'f({cardTitle:1})', 'class string' ],
	[
		'html',
		'<a rel="main-menu" title="card-title" onclick="f(\'#\'+this.rel)">',
		'id attribute',
	],
	[ 'html', '<template><p class="card-{{ kind }}">', 'class built' ],
	[ 'script', 'f(a.id.slice(5))', 'id built' ],
	[
		'script',
		'b.startsWith("card");/^main/.test(c)',
		'class built,id built',
	],
	[
		'script',
		'f(a+"-"+b,c+"e",`#${d.id}`,/^(?:card|main)$/);/* card-title */',
		'',
	],
	[
		'unknown',
		'<content>&lt;p class=&quot;card-title&quot;&gt;</content>',
		'class data',
	],
] ) {
	test( `${ JSON.stringify( text ) } keeps ${ expected || 'nothing' }`, () =>
		assert.equal( staying( text, language ), expected ) );
}
