import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium, type Page } from '@playwright/test';
import { launchOptions } from '../lib/browser';
import { FRAMEWORKS } from '../lib/corpus';
import { ROOT, SLUG } from '../lib/shell';
import { PASSWORD, Site } from '../lib/site';
import { median, percentile, printTable } from './report';

const ROUNDS = 6;

/** Times each key in the focused frame, from keydown until the next frame is painted. */
const STOPWATCH = `window.addEventListener( 'keydown', () => {
	const start = performance.now();
	top.timed = new Promise( ( done ) => requestAnimationFrame( () => setTimeout( () => done( performance.now() - start ) ) ) );
}, true );`;

async function timeKeys( page: Page, keys: string[] ): Promise< number[] > {
	const times: number[] = [];
	for ( const key of keys ) {
		await page.keyboard.press( key );
		times.push( await page.evaluate< number >( 'window.timed' ) );
		await page.waitForTimeout( 60 );
	}
	return times;
}

const letters = ( count: number ): string[] =>
	Array.from( { length: count }, ( _, index ) => 'abcdefg'[ index % 7 ]! );

const summary = ( times: number[] ): string[] =>
	[ median( times ), percentile( times, 0.95 ) ].map( ( time ) =>
		time.toFixed( 1 )
	);

export async function editor(): Promise< void > {
	const site = await Site.create( 'bench-editor', { plugin: 'zip' } );
	const browser = await chromium.launch( launchOptions() );
	try {
		await site.serve();
		const page = await browser.newPage( {
			viewport: { width: 1360, height: 860 },
		} );
		page.on( 'dialog', ( dialog ) => dialog.accept() );
		await page.addInitScript( STOPWATCH );
		await page.request.post( `${ site.url }/wp-login.php`, {
			form: { log: 'admin', pwd: PASSWORD },
			maxRedirects: 0,
		} );
		const setCss = ( css: string ): unknown =>
			site.php(
				'return Kntnt\\Global_Styles\\Plugin::set_css( $input );',
				css
			);
		const open = async ( blocks: number ): Promise< void > => {
			const id = site.php(
				`update_user_meta( 1, 'wp_persisted_preferences', [ 'core/edit-post' => [ 'welcomeGuide' => false ], '_modified' => gmdate( 'c' ) ] );
				return wp_insert_post( [ 'post_title' => 'Bench', 'post_author' => 1, 'post_content' => str_repeat( '<!-- wp:paragraph {"className":"item-1"} --><p class="item-1">Some text.</p><!-- /wp:paragraph -->', $input ) ] );`,
				blocks
			);
			await page.goto(
				`${ site.url }/wp-admin/post.php?post=${ id }&action=edit`
			);
			await page
				.frameLocator( '[name="editor-canvas"]' )
				.getByText( 'Some text.' )
				.first()
				.click( { timeout: 120_000 } );
			await page.waitForTimeout( 3000 );
		};

		setCss(
			Array.from(
				{ length: 5000 },
				( _, index ) =>
					`/* @hint item-${ index } | The look of thing number ${ index } */ .item-${ index } { order: ${ index } }`
			).join( '\n' )
		);
		await open( 1 );
		await page.getByRole( 'combobox', { name: 'CSS Classes' } ).focus();
		const query = [
			...'item-42',
			...Array< string >( 7 ).fill( 'Backspace' ),
		];
		const filtering = await timeKeys( page, [
			...query,
			...query,
			...query,
		] );

		const large = FRAMEWORKS.Bulma() + FRAMEWORKS.Bootstrap();
		setCss( large );
		await open( 1 );
		const start = Date.now();
		await page.keyboard.press( 'Control+Shift+G' );
		await page.locator( '.cm-content:focus' ).waitFor();
		const opening = Date.now() - start;
		await page.getByText( 'No problems' ).waitFor();
		await page.keyboard.press( 'Control+End' );
		await page.waitForTimeout( 3000 );
		const typing = await timeKeys( page, [
			...'.new { color: red; margin: 0 auto; }'.repeat( 3 ),
		] );

		setCss(
			readFileSync( join( ROOT, 'tools/site/sample.css' ), 'utf8' ) +
				'.item-1 { order: 1 }'
		);
		const latency = {
			activate: [] as number[],
			deactivate: [] as number[],
		};
		for ( let round = 0; round < ROUNDS * 2; round++ ) {
			// On, off, off, on: a drift in the machine's speed hits both alike.
			const state = ( round + 1 ) % 4 < 2 ? 'activate' : 'deactivate';
			site.wp( 'plugin', state, SLUG );
			await open( 500 );
			latency[ state ].push(
				...( await timeKeys( page, letters( 50 ) ) ).slice( 10 )
			);
		}

		printTable(
			[ 'From key to paint', 'Median (ms)', '95th percentile (ms)' ],
			[
				[
					'Typing in a 500-block post, plugin off',
					...summary( latency.deactivate ),
				],
				[
					'Typing in a 500-block post, plugin on',
					...summary( latency.activate ),
				],
				[ 'Filtering 5,000 hints', ...summary( filtering ) ],
				[
					`Typing in a stylesheet of ${ large.length.toLocaleString( 'en' ) } characters`,
					...summary( typing ),
				],
			]
		);
		console.log(
			`That stylesheet opens in ${ opening } ms. Before the modal opens, ${ gzipSync( readFileSync( join( ROOT, 'js/editor.js' ) ) ).length } bytes of gzipped script load.\n`
		);
	} finally {
		await browser.close();
		await site.stop();
		site.remove();
	}
}
