/**
 * The review's comparison on static pages. Screenshots are the judge.
 */
import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import postcss from 'postcss';
import { FRAMEWORKS } from '../../tools/lib/corpus';
import { ROUNDS, SEED, randomSource } from './support/generate';
import { ORIGIN, addModules, serveFrom } from './support/modules';
import { KINDS, mutate, rulesOf } from './support/mutations';

// A scheme that the test sets for a tab would hold in its frames too.
test.use( { colorScheme: null } );

const SCREENS = [
	[ 1400, 'light' ],
	[ 820, 'dark' ],
	[ 380, 'light' ],
];

const documentOf = ( head, body ) =>
	`<!doctype html><html><head>${ head }</head><body>${ body }</body></html>`;

/** Gives the review's result for a page, and that page's pictures in a second tab. */
async function setUp( page, context ) {
	const files = { '/': documentOf( '', '' ) };
	await serveFrom( page, files );
	await page.goto( `${ ORIGIN }/` );
	await addModules( page, 'review/check-page' );
	const camera = await context.newPage();
	return {
		camera,
		review( body, before, after ) {
			files[ '/page' ] = documentOf(
				'<meta name="kntnt-global-styles-preview">',
				body
			);
			return page.evaluate(
				async ( texts ) => {
					const check = new window.ours.Check(
						...texts,
						new AbortController().signal
					);
					const { elements, harms, doubts } =
						await window.ours.checkPage( '/page', check );
					return {
						elements,
						harms,
						doubts: [ ...check.doubts, ...doubts ],
					};
				},
				[ before, after ]
			);
		},
		async pictures( body, css, screens = SCREENS ) {
			const all = [];
			for ( const [ width, colorScheme ] of screens ) {
				await camera.setViewportSize( { width, height: 800 } );
				await camera.emulateMedia( {
					colorScheme,
					reducedMotion: 'no-preference',
				} );
				await camera.setContent(
					documentOf( `<style>${ css }</style>`, body )
				);
				all.push(
					await camera.screenshot( {
						fullPage: true,
						animations: 'disabled',
					} )
				);
			}
			return Buffer.concat( all );
		},
	};
}

const CARD = '<p class="card">Text</p>';
const TONES = ':root { --a: red; --b: blue }';

// The page, and a stylesheet in which [old|new] marks what changes. Each shows in a picture.
const SHOWING = [
	[
		CARD,
		`${ TONES } .card { border: 4px solid var(--[a|b]); border-top: 0 }`,
	],
	[
		CARD,
		':root { --a: [red|blue] } .card { border: 4px solid var(--a); border-top: 0 }',
	],
	[ CARD, '.card:not(:hover, :focus) { color: [red|blue] }' ],
	[
		CARD,
		':root { color-scheme: light dark } .card { color: light-dark(red, [red|blue]) }',
	],
	[
		CARD,
		'@media (prefers-color-scheme: dark) { .card { color: [red|blue] } }',
	],
	[ '<svg><g><circle r="40" /></g></svg>', 'circle { fill: [red|blue] }' ],
	[
		'<svg><circle r="40" fill="var(--a)" /></svg>',
		':root { --a: [red|blue] }',
	],
	[
		CARD,
		'.card::before { content: ""; position: absolute; width: [5|9]px; height: 5px; background: red }',
	],
	[ CARD, '.card::first-letter { color: [red|blue] }' ],
	[
		'<ul><li>Text</li></ul>',
		'ul { --a: [red|blue] } ::marker { color: var(--a) }',
	],
	[ '<input placeholder="Text">', '::placeholder { color: [red|blue] }' ],
	[
		CARD,
		'body { container-type: inline-size } @container (700px < width < 900px) { .card { color: [red|blue] } }',
	],
	[
		CARD,
		'body { container-type: inline-size } @container (width > [700|900]px) { .card { color: red } }',
	],
	[
		CARD,
		'body { --on: [0|1] } @container style(--on: 1) { .card { color: red } }',
	],
	[
		CARD,
		'@function --tone() { result: [red|blue] } .card { color: --tone() }',
	],
	[
		CARD,
		'@layer [a, b|b, a]; @layer a { p { color: red } } @layer b { p { color: blue } }',
	],
	[
		CARD,
		'@property --a { syntax: "<color>"; inherits: true; initial-value: [red|blue] } .card { color: var(--a) }',
	],
	[ '<p style="color: var(--a)">Text</p>', ':root { --a: [red|blue] }' ],
	[
		`<style>@media (width > 900px), (width < 700px) { p { color: green !important } }</style>${ CARD }`,
		'.card { color: [red|blue] }',
	],
];

const versionsOf = ( css ) =>
	[ '$1', '$2' ].map( ( kept ) =>
		css.replace( /\[([^[\]|]*)\|([^\]]*)\]/g, kept )
	);

test( 'a change that shows in a picture is found, whatever its kind', async ( {
	page,
	context,
} ) => {
	const { review, pictures } = await setUp( page, context );
	for ( const [ body, css ] of SHOWING ) {
		const [ before, after ] = versionsOf( css );
		expect
			.soft(
				( await pictures( body, before ) ).equals(
					await pictures( body, after )
				),
				css
			)
			.toBe( false );
		expect
			.soft( ( await review( body, before, after ) ).elements, css )
			.not.toEqual( [] );
	}
} );

test( 'what a visitor can open is compared, and what cannot be compared is named', async ( {
	page,
	context,
} ) => {
	const { review } = await setUp( page, context );
	const details = `<details><summary>More</summary>${ CARD }</details>`;
	for ( const selector of [ '.card', '[open] .card', 'details:open p' ] ) {
		const { elements } = await review(
			details,
			`${ selector } { color: red }`,
			`${ selector } { color: blue }`
		);
		expect( elements ).toMatchObject( [
			{
				name: 'p.card “Text”',
				changes: [
					{
						property: 'color',
						before: 'rgb(255, 0, 0)',
						after: 'rgb(0, 0, 255)',
					},
				],
			},
		] );
	}
	for ( const css of [
		'.card:hover { color: [red|blue] }',
		'.card[|:not(:focus)] { color: red }',
		'@media print { .card { color: [red|blue] } }',
		'@media (height < 300px) { .card { color: [red|blue] } }',
		'.card { transition: color [1|2]s }',
		'.card { -moz-unknown: [1|2] }',
		'.card::-webkit-scrollbar { width: [1|2]px }',
		'@keyframes spin { to { rotate: [1|2]deg } } .card { animation: spin 1s }',
		'@font-face { font-family: A; src: local([B|C]) }',
		'@unknown { a { top: [1|2]px } }',
	] ) {
		expect
			.soft( ( await review( CARD, ...versionsOf( css ) ) ).doubts, css )
			.not.toEqual( [] );
	}
	// This stands in for a browser that gives a frame the scheme of the window around it.
	await page.emulateMedia( { colorScheme: 'light' } );
	const { doubts } = await review( CARD, ...versionsOf( SHOWING[ 4 ][ 1 ] ) );
	expect( doubts ).toEqual( [
		expect.stringContaining( 'other color scheme' ),
	] );
} );

test( 'what only a visitor who is logged out sees is compared', async ( {
	page,
	context,
} ) => {
	const { review } = await setUp( page, context );
	// A second body tag gives its class to the first.
	const body = `<body class="logged-in">${ CARD }`;
	for ( const css of [
		'body:not(.logged-in) .card { color: [red|blue] }',
		'[body:not(.logged-in) .card { color: red }|]',
		'.card { color: [red|blue] } .logged-in .card { color: green }',
		'.logged-in .card { color: [red|blue] }',
	] ) {
		expect
			.soft(
				( await review( body, ...versionsOf( css ) ) ).elements,
				css
			)
			.toHaveLength( 1 );
	}
} );

test( 'contrast is judged on a Cover of one color and in form fields, and not on a picture', async ( {
	page,
	context,
} ) => {
	const { review } = await setUp( page, context );
	const cover = ( image ) =>
		`<style>${ FRAMEWORKS[ 'WordPress blocks' ]() }</style><div class="wp-block-cover">${ image }<span class="wp-block-cover__background has-background-dim has-background-dim-100" style="background-color: #000"></span><div class="wp-block-cover__inner-container">${ CARD }</div></div>`;
	const harmsOf = async ( body, css ) =>
		( await review( body, ...versionsOf( css ) ) ).harms.map(
			( { kind } ) => kind
		);
	expect(
		await harmsOf( cover( '' ), 'p.card.card { color: [#fff|#222] }' )
	).toEqual( [ 'contrast' ] );
	expect(
		await harmsOf( cover( '' ), 'p.card.card { color: [#fff|#ddd] }' )
	).toEqual( [] );
	expect(
		await harmsOf(
			cover(
				'<img class="wp-block-cover__image-background" src="a.png" alt="">'
			).replace( 'has-background-dim-100"', '"' ),
			'p.card.card { color: [#fff|#222] }'
		)
	).toEqual( [] );
	for ( const [ body, css ] of [
		[
			`<details><summary>More</summary>${ CARD }</details>`,
			'.card { color: [#000|#eee] }',
		],
		[ CARD, '.card { -webkit-text-fill-color: [#000|#eee] }' ],
		[ CARD, '.card { opacity: [1|0.2] }' ],
		[ '<svg><text y="20">Text</text></svg>', 'text { fill: [#000|#eee] }' ],
	] ) {
		expect( await harmsOf( body, css ), css ).toEqual( [ 'contrast' ] );
	}
	for ( const field of [
		'<input value="Text">',
		'<textarea>Text</textarea>',
		'<select><option>Text</option></select>',
	] ) {
		expect(
			await harmsOf(
				field,
				'body > * { background: #fff; color: [#000|#eee] }'
			),
			field
		).toEqual( [ 'contrast' ] );
	}
} );

for ( const name of [ 'Bootstrap', 'Bulma' ] ) {
	test( `random changes to ${ name }: the review agrees with the pictures`, async ( {
		page,
		context,
	} ) => {
		test.setTimeout( 400_000 * ROUNDS );
		const { review, pictures, camera } = await setUp( page, context );
		const body = readFileSync(
			`tests/fixtures/pages/${ name }.html`,
			'utf8'
		);
		const css = FRAMEWORKS[ name ]();
		const original = await pictures( body, css );
		const applying = await camera.evaluate(
			( selectors ) =>
				selectors.flatMap( ( selector, index ) =>
					document.querySelector(
						`:is(${ selector.replace( /::(before|after)/g, '' ) })`
					)
						? index
						: []
				),
			rulesOf( postcss.parse( css ) ).map( ( { selector } ) => selector )
		);
		const random = randomSource( SEED );
		const counts = { cases: 0, differing: 0, listed: 0, notChecked: 0 };
		for ( const kind of Array( 2 * ROUNDS )
			.fill( KINDS )
			.flat() ) {
			const { label, css: draft } = mutate( css, kind, applying, random );
			const [ { elements, harms, doubts }, picture ] = await Promise.all(
				[ review( body, css, draft ), pictures( body, draft ) ]
			);
			const differs = ! picture.equals( original );
			expect
				.soft(
					differs && ! elements.length && ! doubts.length,
					`Missed ${ label }`
				)
				.toBe( false );
			for ( const { kind: harm, width } of differs ? [] : harms ) {
				const screens = [
					[ width, 'light' ],
					[ width, 'dark' ],
				];
				expect
					.soft(
						( await pictures( body, css, screens ) ).equals(
							await pictures( body, draft, screens )
						),
						`False ${ harm } in ${ label }`
					)
					.toBe( false );
			}
			counts.cases++;
			counts.differing += Number( differs );
			counts.listed += Number( elements.length > 0 );
			counts.notChecked += Number(
				! elements.length && doubts.length > 0
			);
		}
		test.info().annotations.push( {
			type: 'counts',
			description: JSON.stringify( counts ),
		} );
		expect( counts.differing ).toBeGreaterThan( counts.cases / 5 );
		expect( counts.notChecked / counts.cases ).toBeLessThan( 0.05 );
	} );
}
