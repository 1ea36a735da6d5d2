import type { Page } from '@playwright/test';
import { FRAMEWORKS } from '../lib/corpus';
import { Editing, paragraphsWith, summary } from './editing';
import { printTable } from './report';

const SERVER_DELAY_MS = 500;
const SAMPLES = 40;
const CLASSES = [
	'probe btn btn-primary',
	'alert alert-info',
	'card shadow-sm p-3',
	'lead text-muted',
];
const BLOCKS = Array< string[] >( 8 ).fill( CLASSES ).flat();

/** Times from the next event of a type until a frame is painted in which an expression has a new value. */
const stopwatch = ( type: string, expression: string ): string => `{
	const canvas = document.querySelector( '[name="editor-canvas"], [title="Site preview"]' ).contentWindow;
	const read = () => ${ expression };
	const before = read();
	window.timed = new Promise( ( done ) => {
		const begin = ( { timeStamp, view } ) => {
			stop.abort();
			const start = view.performance.timeOrigin + timeStamp;
			const check = () => read() === before ? requestAnimationFrame( check ) : setTimeout( () => done( performance.timeOrigin + performance.now() - start ) );
			requestAnimationFrame( check );
		};
		const stop = new AbortController();
		[ window, canvas ].forEach( ( each ) => each.addEventListener( '${ type }', begin, { capture: true, signal: stop.signal } ) );
	} );
	undefined;
}`;

async function sample(
	page: Page,
	watch: string,
	act: ( turn: number ) => Promise< void >,
	count = SAMPLES
): Promise< number[] > {
	const times: number[] = [];
	for ( let turn = 0; turn < count; turn++ ) {
		await page.evaluate( watch );
		await act( turn );
		times.push( await page.evaluate< number >( 'window.timed' ) );
		await page.waitForTimeout( 120 );
	}
	return times;
}

const showTab = ( page: Page, name: string ): Promise< void > =>
	page
		.locator( '.kntnt-global-styles-dock' )
		.getByRole( 'tab', { name } )
		.click();

const timeKeys = async ( page: Page ): Promise< string[] > =>
	summary(
		await sample(
			page,
			stopwatch(
				'keydown',
				"canvas.getComputedStyle( canvas.document.querySelector( '.probe' ) ).order"
			),
			( turn ) => page.keyboard.press( turn % 2 ? 'Backspace' : '2' )
		)
	);

/** Clicks each kind of block twice, and ends on the first. */
const timeSelecting = ( page: Page, expression: string ): Promise< number[] > =>
	sample(
		page,
		stopwatch( 'pointerdown', expression ),
		( turn ) =>
			page
				.frameLocator( '[name="editor-canvas"]' )
				.getByText( 'Some text.' )
				.nth( ( turn + 1 ) % CLASSES.length )
				.click(),
		2 * CLASSES.length
	);

/** The two take turns, since the editor gets faster as it warms up. */
async function timeClicks( page: Page ): Promise< string[][] > {
	const firstRule =
		"document.querySelector( '.kntnt-global-styles-rule' )?.textContent.slice( 0, 20 )";
	const selected = "canvas.document.querySelector( '.is-selected' )?.id";
	const [ withTab, without ]: [ number[], number[] ] = [ [], [] ];
	while ( withTab.length < SAMPLES ) {
		await showTab( page, 'Block' );
		await page.waitForTimeout( 1000 );
		withTab.push( ...( await timeSelecting( page, firstRule ) ) );
		await showTab( page, 'Stylesheet' );
		await page.waitForTimeout( 1000 );
		without.push( ...( await timeSelecting( page, selected ) ) );
	}
	return [
		[
			'Click on a block to its first rule, Bootstrap',
			...summary( withTab ),
		],
		[
			'The same click without the Block tab, to the selection',
			...summary( without ),
		],
	];
}

async function toEndOfValue( page: Page ): Promise< void > {
	await page.keyboard.press( 'Control+End' );
	await page.keyboard.press( 'ArrowLeft' );
	await page.keyboard.press( '1' );
	await page.waitForTimeout( 3000 );
}

/** The admin screen, with the same blocks in a published post. */
async function timeScreen( editing: Editing ): Promise< string[] > {
	const id = editing.site.php< number >(
		"return wp_insert_post( wp_slash( [ 'post_status' => 'publish', 'post_content' => $input ] ) );",
		paragraphsWith( BLOCKS )
	);
	const page = await editing.logIn();
	await page.goto(
		`${ editing.site.url }/wp-admin/themes.php?page=kntnt-global-styles&url=/?p=${ id }`
	);
	await page.locator( '[aria-busy="false"] iframe' ).waitFor();
	await toEndOfValue( page );
	const times = await timeKeys( page );
	await page.context().close();
	return times;
}

async function measure( editing: Editing ): Promise< void > {
	editing.site.write(
		'wp-content/mu-plugins/slow.php',
		`<?php add_action( 'rest_api_init', fn () => str_contains( urldecode( $_SERVER['REQUEST_URI'] ), 'kntnt-global-styles/v1' ) && usleep( ${ SERVER_DELAY_MS }000 ) );`
	);
	const bootstrap = FRAMEWORKS.Bootstrap();
	const sheets = {
		'20 KB': bootstrap.slice( 0, bootstrap.indexOf( '\n}\n', 20_000 ) + 3 ),
		Bootstrap: bootstrap,
	};
	const rows: string[][] = [];
	for ( const [ name, css ] of Object.entries( sheets ) ) {
		const page = await editing.logIn();
		editing.setCss( `${ css }\n.probe { order: 1}` );
		await editing.open( page, BLOCKS );
		await page.keyboard.press( 'Control+Shift+G' );
		await page.getByRole( 'button', { name: 'Dock to the side' } ).click();
		await toEndOfValue( page );
		rows.push( [
			`Key to canvas, ${ name }, Stylesheet tab`,
			...( await timeKeys( page ) ),
		] );

		await showTab( page, 'Block' );
		await page.getByRole( 'textbox', { name: 'Rule .probe' } ).focus();
		await toEndOfValue( page );
		rows.push( [
			`Key to canvas, ${ name }, Block tab`,
			...( await timeKeys( page ) ),
		] );
		if ( css === bootstrap ) {
			rows.push( ...( await timeClicks( page ) ) );
		}
		await page.context().close();
		rows.push( [
			`Key to site preview, ${ name }`,
			...( await timeScreen( editing ) ),
		] );
	}
	printTable(
		[ 'Until it is painted', 'Median (ms)', '95th percentile (ms)' ],
		rows
	);
}

export const workspace = (): Promise< void > =>
	Editing.run( 'bench-workspace', measure );
