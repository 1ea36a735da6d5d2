/**
 * Times Review changes on a large site, and checks that it finds nothing where nothing has changed.
 * CONTENT may name a WordPress export file to do the latter on.
 */
import { cpSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Page } from '@playwright/test';
import { WP_FILES } from '../lib/install';
import { withMariaDb } from '../lib/services';
import { Editing, summary } from './editing';
import { installExtensions, otherThemes } from './extensions';
import { median, printTable } from './report';
import { GROW } from './usage';

const ROUNDS = 5;
const STATE = "wp.data.select( 'kntnt-global-styles' ).getReview()";
const FOREVER = { timeout: 600_000 };

const PUBLISHED = Array.from(
	{ length: 500 },
	( _, index ) =>
		`.item-${ index } { padding: ${ index % 9 }px; color: var(--ink) }\n`
).join( '' );

async function openScreen( editing: Editing, draft: string ): Promise< Page > {
	const page = await editing.logIn();
	await page.goto(
		`${ editing.site.url }/wp-admin/themes.php?page=kntnt-global-styles`
	);
	await page.locator( '[aria-busy="false"] iframe' ).waitFor( FOREVER );
	await page.evaluate(
		`wp.data.dispatch( 'kntnt-global-styles' ).edit( ${ JSON.stringify( draft ) } ); undefined`
	);
	await page.waitForTimeout( 2000 );
	return page;
}

const press = ( page: Page, name: string ): Promise< void > =>
	page.getByRole( 'button', { name } ).click();

/** Notes when the first page is checked and when the last is, counted from the next click. */
const STOPWATCH = `window.timed = new Promise( ( done ) => addEventListener( 'click', ( { timeStamp } ) => {
	let first;
	wp.data.subscribe( () => {
		const checked = ${ STATE }?.pages.filter( ( page ) => page.elements ).length;
		first ??= checked ? performance.now() - timeStamp : undefined;
		checked && ! ${ STATE }.isRunning && done( [ first, performance.now() - timeStamp, checked ] );
	} );
}, { once: true, capture: true } ) ); undefined`;

const KEY_TIMES = `window.keys = []; addEventListener( 'keydown', ( { timeStamp } ) => requestAnimationFrame( () => setTimeout( () => keys.push( performance.now() - timeStamp ) ) ), true );`;

async function timePageView( editing: Editing ): Promise< number > {
	const visitor = await editing.visit();
	const times: number[] = [];
	for ( let round = 0; round < 9; round++ ) {
		const start = performance.now();
		await visitor.goto( `${ editing.site.url }/?p=${ 500 + round }` );
		times.push( performance.now() - start );
	}
	await visitor.close();
	return median( times );
}

/** Types for as long as a review runs, and then as much again without one. */
async function timeTyping( page: Page ): Promise< string[][] > {
	await page.evaluate( KEY_TIMES );
	await press( page, 'Review changes' );
	await page.getByRole( 'tab', { name: 'Stylesheet' } ).click();
	await page.getByRole( 'textbox', { name: 'Stylesheet' } ).focus();
	const type = (): Promise< void > =>
		page.keyboard.press( 'Space', { delay: 100 } );
	let count = 0;
	for ( ; await page.evaluate( `${ STATE }.isRunning` ); count++ ) {
		await type();
	}
	const during = await page.evaluate< number[] >( 'keys.splice( 0 )' );
	while ( count-- ) {
		await type();
	}
	return [
		[ 'During a review', ...summary( during ) ],
		[ 'After it', ...summary( await page.evaluate< number[] >( 'keys' ) ) ],
	];
}

async function measureSpeed( editing: Editing ): Promise< void > {
	editing.site.php( GROW, 10_000 );
	editing.setCss( PUBLISHED );
	editing.site.wp( 'kntnt-global-styles', 'index', '--rebuild' );
	const drafts = {
		'One class': `${ PUBLISHED }.item-7 { color: red }`,
		'A variable that 500 classes use': `${ PUBLISHED }:root { --ink: red }`,
		'A rule in `@container`, for which all is compared': `${ PUBLISHED }@container (width > 600px) { .item-7 { color: red } }`,
	};
	const rows = [];
	let typing: string[][] = [];
	for ( const [ name, draft ] of Object.entries( drafts ) ) {
		const view = await timePageView( editing );
		const page = await openScreen( editing, draft );
		const runs: number[][] = [];
		for ( let round = 0; round < ROUNDS; round++ ) {
			await page.evaluate(
				`wp.data.dispatch( 'kntnt-global-styles' ).endReview(); ${ STOPWATCH }`
			);
			await press( page, 'Review changes' );
			runs.push( await page.evaluate( 'window.timed' ) );
		}
		const [ first = 0, all = 0, pages = 0 ] = [ 0, 1, 2 ].map( ( index ) =>
			median( runs.map( ( run ) => run[ index ]! ) )
		);
		const inViews = ( time: number ): string =>
			`${ time.toFixed( 0 ) } ms, ${ ( time / view ).toFixed( 1 ) } views`;
		rows.push( [
			name,
			`${ view.toFixed( 0 ) } ms`,
			inViews( first ),
			pages,
			inViews( all ),
		] );
		typing = await timeTyping( page );
		await page.context().close();
	}
	printTable(
		[ 'Change', 'Page view', 'First result', 'Pages', 'All results' ],
		rows
	);
	printTable(
		[ 'From key to paint', 'Median (ms)', '95th percentile (ms)' ],
		typing
	);
}

function importContent( { site }: Editing, file: string ): void {
	cpSync(
		join( WP_FILES, 'wordpress-importer' ),
		site.path( 'wp-content/plugins/wordpress-importer' ),
		{ recursive: true }
	);
	site.wp( 'plugin', 'activate', 'wordpress-importer' );
	site.wp(
		'import',
		resolve( process.env.INIT_CWD ?? '', file ),
		'--authors=skip',
		'--skip=attachment',
		'--user=admin'
	);
}

async function countFalseAlarms( editing: Editing ): Promise< void > {
	const { site } = editing;
	installExtensions( site );
	process.env.CONTENT?.split( ',' ).forEach( ( file ) =>
		importContent( editing, file )
	);
	site.php(
		"foreach ( get_posts( [ 'post_type' => 'any', 'numberposts' => -1 ] ) as $post ) { update_post_meta( $post->ID, '_kntnt_global_styles_body_classes', 'all' ); }"
	);
	editing.setCss( PUBLISHED );
	site.wp( 'kntnt-global-styles', 'index' );
	const rows = [];
	for ( const theme of [ 'twentytwentyfive', ...otherThemes() ] ) {
		site.wp( 'theme', 'activate', theme );
		// Equal texts would need no page. With this, every element of every page is compared in all the usual properties.
		const page = await openScreen(
			editing,
			`${ PUBLISHED }:root, .all { --unused: 1 } @layer unused;`
		);
		for ( let name = 'Review changes'; name; ) {
			await press( page, name );
			await page.waitForFunction(
				`${ STATE }?.isRunning === false`,
				null,
				FOREVER
			);
			name = ( await page.evaluate( `${ STATE }.next` ) )
				? 'Check more pages'
				: '';
		}
		const counts = [
			'page.elements',
			'page.failure',
			'page.elements?.length || page.harms?.length',
		].map(
			( test ) =>
				`${ STATE }.pages.filter( ( page ) => ${ test } ).length`
		);
		rows.push( [
			theme,
			...( await page.evaluate< number[] >( `[ ${ counts } ]` ) ),
		] );
		await page.context().close();
	}
	printTable(
		[ 'Theme', 'Pages checked', 'Not checked', 'Pages said to change' ],
		rows
	);
}

export const review = (): Promise< void > =>
	withMariaDb( ( socket ) =>
		Editing.run( 'bench-review', measureSpeed, socket )
	);

export const reviewAlarms = (): Promise< void > =>
	withMariaDb( ( socket ) =>
		Editing.run( 'bench-alarms', countFalseAlarms, socket )
	);
