/**
 * The cascade's engine on static pages. Chromium's computed values are the judge.
 */
import { expect, test } from '@playwright/test';
import { ROUNDS, SEED, randomSource } from './support/generate';
import { ORIGIN, addModules, serveFrom } from './support/modules';

const HTML = `<main class="m" style="container: box / inline-size; width: 500px">
	<section class="s" dir="rtl"><h2 class="h"></h2><p id="t" class="a b md:x" data-k="v"></p></section>
</main>`;

// The theme's CSS, ours, and if need be a style attribute, a property and a pseudo-element. Each value stands once.
const CASES = [
	[ '.a { order: 1 }', '.b { order: 2 }' ],
	[ 'p.a { order: 1 }', '.b { order: 2 }' ],
	[ '#t { order: 1 }', '.a.b.a { order: 2 }' ],
	[ '.a { order: 1 !important }', '#t { order: 2 }', 'order: 3' ],
	[ '#t { order: 1 !important }', '', 'order: 3 !important' ],
	[ ':where(#t) { order: 1 } :is(#t, p) { order: 2 }', '.a.b { order: 3 }' ],
	[ 'p:not(#x) { order: 1 }', '.a.b, i { order: 2 }' ],
	[ 'P[DATA-K=v] { order: 1 }', '.md\\:x { order: 2 }' ],
	[
		'.h + *, svg|a { order: 1 }',
		':nth-child(1 of .a) { order: 2 } .h~.a { order: 3 }',
	],
	[ 'p { order: 1 }', '.a, :unknown { order: 2; &.b { order: 3 } }' ],
	[ 'p { order: 1 }', '@layer x { #t { order: 2 } }' ],
	[
		'@layer x, y; @layer y { p { order: 1 } }',
		'@layer x { #t { order: 2 } }',
	],
	[
		'@layer x { p { order: 1 !important } }',
		'@layer y { #t { order: 2 !important } } #t { order: 3 !important }',
	],
	[
		'@layer x { @layer in { #t { order: 1 } } p { order: 2 } }',
		'@layer x.in { #t#t { order: 3 } }',
	],
	[ '@layer { #t { order: 1 } }', '@layer { p { order: 2 } }' ],
	[
		'@layer x { p { order: 1 } } p { order: 2 }',
		'.a { order: revert-layer }',
	],
	[
		'@media (width < 10px) { #t { order: 1 } }',
		'@media screen { @supports (top: 0) { p { order: 2 } } }',
	],
	[
		'@container box (width > 400px) { .a { order: 1 } }',
		'@container (width > 600px) { #t { order: 2 } }',
	],
	[
		'@scope (.s) { p { order: 1 } }',
		'@scope (.m) { p { order: 2 } } p { order: 3 }',
	],
	[ 'p { order: 1 }', '@scope (.m) to (.s) { #t { order: 2 } }' ],
	[ '.m .a { order: 1 }', '.s { > .a { order: 2 } }' ],
	[ '', '.a { order: 1; & { order: 2 } order: 3 }' ],
	[ '', '.a { & { order: 1 } } .a { order: 2; @media screen { order: 3 } }' ],
	[ '#t { order: 1 }', '#t { order: nonsense; color: red }' ],
	[ '.a { order: 1 }', '.a { all: initial }' ],
	[
		'.a { margin-right: 1px }',
		'.a { margin-inline-start: 2px }',
		'',
		'margin-right',
	],
	[
		'.a { margin-inline: 1px 2px }',
		'p { margin: 3px } .a { writing-mode: vertical-rl }',
		'',
		'margin-top',
	],
	[
		'.a::before { order: 1 } #t { order: 2 }',
		'p:before { content: ""; order: 3 }',
		'order: 4',
		'order',
		'::before',
	],
	[ '@import "/in.css" layer(x);', 'p { order: 2 }' ],
	[ '@import "/in.css" screen;', 'p { order: 2 }' ],
];

function randomCases( count ) {
	const { pick, some } = randomSource( SEED );
	let value = 0;
	const selector = () =>
		some(
			1,
			2,
			() =>
				pick( [
					'',
					'',
					'.m ',
					'.s > ',
					'h2 + ',
					':where(.m) ',
					'.none ',
				] ) +
				pick( [
					'p',
					'*',
					'.a',
					'.a.b',
					'#t',
					':is(.a, #x)',
					'[data-k]',
					'p:not(.x)',
					':where(#t)',
					'.a:hover',
				] )
		).join();
	const declaration = () =>
		`${ pick( [ 'margin-right', 'margin', 'margin-inline-start', 'margin-inline-end' ] ) }: ${ ++value }px${ pick( [ '', '', '', ' !important' ] ) }`;
	const rule = ( depth ) =>
		depth && pick( [ true, false ] )
			? `${ pick( [ '@layer x', '@layer y', '@layer x.y', '@layer', '@media screen', '@media print', '@container (width > 400px)', '@container (width < 400px)' ] ) } { ${ rule( depth - 1 ) } }`
			: `${ selector() } { ${ some( 1, 2, declaration ).join( '; ' ) } }`;
	const sheet = () => some( 2, 5, () => rule( 2 ) ).join( '\n' );
	return Array.from( { length: count }, () => [
		`@layer zero { * { margin: 0 } } ${ sheet() }`,
		sheet(),
		pick( [ '', '', declaration() ] ),
		'margin-right',
	] );
}

test.beforeEach( async ( { page } ) => {
	await serveFrom( page, {
		'/': '<!DOCTYPE html><body>',
		'/in.css': '#t { order: 1 }',
		'/var.css':
			'.x {} .x { margin: 0 0 var(--gap) !important; margin-top: 1px !important }',
	} );
	await page.goto( ORIGIN );
	await addModules(
		page,
		'cascade/cascade',
		'cascade/matcher',
		'cascade/selection',
		'cascade/sheet-rules',
		'cascade/written-values',
		'css/outline',
		'css/sheet'
	);
} );

test( 'the winner has the value that Chromium computes, whether our rules come from the text or from the browser', async ( {
	page,
} ) => {
	const wrong = await page.evaluate(
		async ( [ cases, html ] ) => {
			const {
				Cascade,
				Matcher,
				winnerAmong,
				rulesIn,
				outlineOf,
				readSheet,
			} = window.ours;
			const faults = [];
			for ( const [
				theirs,
				ours,
				inline = '',
				property = 'order',
				pseudo = '',
			] of cases ) {
				document.body.innerHTML = `<style>${ theirs }</style><style>${ ours }</style>${ html }`;
				const styles = document.querySelectorAll( 'style' );
				await new Promise( ( done ) => ( styles[ 0 ].onload = done ) );
				const element = document.getElementById( 't' );
				element.style.cssText = inline;
				const computed = window
					.getComputedStyle( element, pseudo )
					.getPropertyValue( property );
				const [ first, second ] = [ ...styles ].map( ( { sheet } ) =>
					rulesIn( sheet )
				);
				const outline = outlineOf( readSheet( ours ) );
				for ( const own of [
					second,
					{ outline, layers: outline.layers },
				] ) {
					const { hitsOf } = new Matcher( document, [ element ] );
					const cascade = new Cascade( {
						stylesheets: [ first, { ...own, isOurs: true } ],
						hitsOf,
					} );
					const won = winnerAmong(
						cascade.claimsOn( element, pseudo ).get( property )
					)?.value;
					if ( won?.replace( 'initial', '0' ) !== computed ) {
						faults.push( {
							theirs,
							ours,
							inline,
							won,
							computed,
							isText: own !== second,
						} );
					}
				}
			}
			return faults;
		},
		[ [ ...CASES, ...randomCases( 400 * ROUNDS ) ], HTML ]
	);
	expect( wrong ).toEqual( [] );
} );

test( 'a selection finds an element in whatever state it can be', async ( {
	page,
} ) => {
	const selectors = [
		'.a:hover',
		'.a:not(:hover, :focus)',
		'.m:focus-within .a::before',
		'p:not(:not(:active))',
		'.a:not(.b)',
		'.none:hover',
	];
	expect(
		await page.evaluate(
			( [ lists, html ] ) => {
				document.body.innerHTML = html;
				const { hitsOf } = new window.ours.Selection( document );
				return lists.filter( ( selector ) =>
					hitsOf( { selector } ).some(
						( { element } ) => element.id === 't'
					)
				);
			},
			[ selectors, HTML ]
		)
	).toEqual( selectors.slice( 0, 4 ) );
} );

test( 'a shorthand with var() keeps its text when a longhand follows it', async ( {
	page,
} ) => {
	expect(
		await page.evaluate( async () => {
			const {
				rulesIn,
				declarationOf,
				declarationsOf,
				fetchWrittenValues,
			} = window.ours;
			document.body.innerHTML =
				'<style>.a { padding: var(--a); padding-top: 0 } @media screen { .a { padding: var(--b); padding-top: 0 } }</style><link rel="stylesheet" href="/var.css">';
			await new Promise(
				( done ) => ( document.querySelector( 'link' ).onload = done )
			);
			await fetchWrittenValues( document );
			const rules = [ ...document.styleSheets ].flatMap( ( sheet ) =>
				rulesIn( sheet ).rules.map( ( { css } ) => css )
			);
			return [
				declarationOf( rules[ 0 ], 'padding-left' ),
				...rules.map( declarationsOf ),
			];
		} )
	).toEqual( [
		[ 'padding', 'var(--a)' ],
		[ 'padding: var(--a)', 'padding-top: 0px' ],
		[ 'padding: var(--b)', 'padding-top: 0px' ],
		[],
		[ 'margin: 0 0 var(--gap) !important', 'margin-top: 1px !important' ],
	] );
} );
