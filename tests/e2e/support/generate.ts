/** Seeded random stylesheets. SEED and ROUNDS make a longer or another run. */

export const SEED = Number( process.env.SEED ?? 1 );
export const ROUNDS = Number( process.env.ROUNDS ?? 1 );

export function randomSource( seed: number ) {
	let state = ( seed * 7919 ) % 2147483647;
	const below = ( limit: number ) => {
		state = ( state * 48271 ) % 2147483647;
		return Math.floor( ( state / 2147483647 ) * limit );
	};
	const pick = < Item >( items: Item[] ) => items[ below( items.length ) ];
	const some = ( least: number, most: number, make: () => string ) =>
		Array.from( { length: least + below( most - least + 1 ) }, make );
	return { below, pick, some };
}

// In these, a space stands for any whitespace and ¦ for optional whitespace or a comment.
const COMPOUNDS = [
	'a',
	'u',
	'li',
	'*',
	'&',
	'.a',
	'.b-',
	'#aabbcc',
	'.md\\:flex',
	'.\\32 xl',
	'.caf\\e9 ',
	'.é',
	'.a\\ ',
	'a:hover',
	'::before',
	'[¦x¦~=¦"a , b"¦i¦]',
	'[x=y]',
	'[x="y"]',
	':is(¦.a¦,¦b¦>¦c¦)',
	':not(¦.a .b¦)',
	':has(¦+¦a¦)',
	':nth-child(¦2n¦+¦1¦)',
	':nth-child(¦+¦n of .a¦,¦.b¦)',
	':nth-of-type(-n¦-¦3)',
	':lang(en)',
	':nth-child(¦even¦)',
	'.a/**/.b',
	'a/**/b',
	'svg|a',
];
const DECLARATIONS = [
	[
		'color',
		'red',
		'#AABBCC',
		'#aabbccdd',
		'#aabbcd',
		'rgb(¦0.50¦,¦2¦,¦3¦)',
		'rgb(1 2 3¦/¦0.5)',
		'var(¦--a¦,¦#aabbcc¦)',
		'{¦var(--a)¦}',
		'transparent',
	],
	[
		'margin',
		'0.50px -0.5em',
		'1.0px +0.5px',
		'0px 1e3px',
		'0.5e1px 10.010%',
		'1px/**/2px',
		'1/**/px',
		'calc(¦1px + 0.5px¦*¦2¦/¦4¦)',
		'calc(1px¦-¦2px)',
		'min(¦1px¦,¦2%¦)',
		'env(a¦,¦0.50px)',
	],
	[ 'z-index', '1', '1.0', '01', '0.0' ],
	[ 'font-weight', 'bold', 'normal', '400.0' ],
	[ 'flex', '1 1 0px', '0.5¦0%' ],
	[
		'content',
		'"a  ;}/* */"',
		"'\\201C  \\''",
		'"a\\\nb"',
		'counter(a¦,¦disc) "0.50"',
		'attr(¦a¦)',
	],
	[
		'background',
		'url(¦a/*0.50;{b}¦)',
		'URL(¦"a )"¦) #ffffff',
		'u\\72l(a,  b)',
		'url(a\\)  b)',
		'url(#aabbcc)',
		'linear-gradient(¦#001122 0.0%¦,¦red¦)',
		'red 0 0¦/¦1px',
	],
	[ 'font', '1.50em¦/¦1.0 "A  b"¦,¦c  d', '1px a\\  b' ],
	[ 'grid-template-columns', '[¦a b¦]¦1fr¦[c]', 'repeat(¦2¦,¦0.50fr¦)' ],
	[
		'--a',
		'',
		'a  b',
		'0.50px',
		'{¦a:b;¦c¦}',
		'[¦;¦]',
		'a/**/b',
		'#AABBCC',
		'"a"¦b',
	],
	[ '\\2d-b', 'a  0.50', '{a;b}' ],
	[ 'unknown', 'new(¦a¦;¦b¦)' ],
];
const GROUPS = [
	'@media (¦min-width¦:¦0.50em¦)',
	'@media screen and (a¦:¦b)¦,¦print',
	'@media not (1px¦<¦=¦width)',
	'@MEDIA all',
	'@supports (¦color¦:¦red¦) or selector(a¦>¦b)',
	'@container a (¦width¦:¦1px¦)',
	'@container style(--a¦:¦a  b)',
	'@layer a',
	'@layer',
	'@scope (.a¦>¦b) to (.c)',
	'@scope',
	'@starting-style',
	'@unknown a',
];
const LEAVES = [
	'@import "a.css";',
	'@import url(a;b) layer(a) supports(a¦:¦b);',
	'@layer a¦,¦b.c;',
	'@namespace svg url(x);',
	'@charset "utf-8";',
	'@font-face{font-family:"A";¦unicode-range:U+0-7F¦,¦u+4??;¦}',
	'@keyframes k{¦0.50%¦,¦to{¦top:0.5px;¦}¦from¦{}¦100%{top:0}}',
	'@keyframes e{}',
	'@property --p{syntax:"*";inherits:false;initial-value:¦0.50  a;}',
	'@page :first{margin:0.5in;¦@top-left{content:"a";}}',
	'@function --f(--a¦,¦--b){result:¦0.50  a;}',
	'@counter-style c{system:cyclic;symbols:"a"  b;}',
	'/*! keep */',
	'<!--',
	'-->',
];
const NOISE = [
	...'{}()[];:,"\'\\\n /*@#.-+!&<>0e%',
	'/*',
	'*/',
	'url(',
	'var(',
	'--x:',
	'!important',
	'\\\n',
	'\uFEFF',
	'\u00A0',
	'\r\n',
	'\f',
	'a{}',
	'@media ',
];

/** Valid stylesheets, and as many that are damaged at random. */
export function stylesheets( seed: number, count: number ): string[] {
	const { below, pick, some } = randomSource( seed );
	const selector = () =>
		some( 1, 2, () =>
			some( 1, 3, () => pick( COMPOUNDS ) ).reduce(
				( left, right ) =>
					left + pick( [ ' ', ' ', '¦>¦', '¦+¦', '¦~¦', '' ] ) + right
			)
		).join( '¦,¦' );
	const declaration = () => {
		const [ name, ...values ] = pick( DECLARATIONS );
		return `${ name }¦:¦${ pick( values ) }${ pick( [ '', '', '', '¦!¦important', ' !important' ] ) }¦${ pick( [ ';', ';', ';', ';', ';;', '' ] ) }`;
	};
	const block = ( depth: number, declarations: number ): string =>
		some( 0, 4, () => {
			const roll = below( 10 );
			if ( roll < declarations || depth > 2 ) {
				return declaration();
			}
			return pick( [
				() => `${ selector() }¦{${ block( depth + 1, 7 ) }}`,
				() => `${ selector() }¦{${ block( depth + 1, 9 ) }}`,
				() =>
					`${ pick( GROUPS ) }¦{${ block( depth + 1, Math.max( declarations, 1 ) ) }}`,
				() => pick( LEAVES ),
			] )();
		} ).join( '¦' );
	const damage = ( css: string ) => {
		const at = below( css.length + 1 );
		return pick( [
			() => css.slice( 0, at ) + pick( NOISE ) + css.slice( at ),
			() => css.slice( 0, at ) + pick( NOISE ) + css.slice( at + 1 ),
			() => css.slice( 0, at ) + css.slice( at + 1 + below( 3 ) ),
			() => css.slice( 0, at ),
		] )();
	};

	return Array.from( { length: count }, ( _, index ) => {
		const css = (
			block( 0, 0 ) + `${ selector() }{${ block( 1, 8 ) }}`
		).replace( /[¦ ]/g, ( gap ) =>
			pick(
				gap === ' '
					? [
							' ',
							' ',
							' ',
							' ',
							' ',
							' ',
							'  ',
							'\n\t',
							' /* c */ ',
						]
					: [ '', '', '', ' ', ' ', '\n  ', '/* c */' ]
			)
		);
		return some( 0, index % 2 ? 3 : 0, () => '' ).reduce( damage, css );
	} );
}
