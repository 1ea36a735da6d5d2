import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium, type Page } from '@playwright/test';
import postcss from 'postcss';
import rename from 'postcss-rename';
import { PurgeCSS } from 'purgecss';
import { launchOptions } from '../lib/browser';
import { FRAMEWORKS } from '../lib/corpus';
import { PLAIN_HEADER, PLAIN_PLUGIN, looks } from '../lib/looks';
import { withMariaDb } from '../lib/services';
import { ROOT } from '../lib/shell';
import { Site } from '../lib/site';
import { median, printTable } from './report';

const PAIRS = 600;

const SERVICES = "$services = new Kntnt\\Global_Styles\\Services( '' );";

/** Every class is hinted, so that shortening has the most to work on. */
const PUBLISH = `${ SERVICES } wp_set_current_user( 1 );
	wp_update_post( wp_slash( [ 'ID' => 2, 'post_content' => "<!-- wp:html -->$input[html]<!-- /wp:html -->" ] ) );
	$names = array_keys( Kntnt\\Global_Styles\\Css\\Selectors::count_classes( $input['css'] ) );
	Kntnt\\Global_Styles\\Plugin::set_css( $input['css'] . "/*\\n@hint " . implode( "\\n@hint ", $names ) . "\\n*/" );
	$services->index()->step();
	$services->lessons()->forget();
	( new Kntnt\\Global_Styles\\Optimize\\Shorten\\Name_Map( $services->options() ) )->replace( [] );`;

const GAIN = `wp_set_current_user( 1 );
	return rest_do_request( '/kntnt-global-styles/v1/optimize' )->get_data()['gain'];`;

const gzipped = ( text: string ): number =>
	gzipSync( text, { level: 9 } ).length;
const sizes = ( text: string ): number[] => [
	Buffer.byteLength( text ),
	gzipped( text ),
];
const read = async ( url: string, headers = {} ): Promise< string > =>
	( await fetch( url, { headers } ) ).text();

interface Served {
	html: string;
	css: string;
	href: string;
}

async function serve( url: string, headers = {} ): Promise< Served > {
	const html = await read( url, headers );
	const href = /global-styles-css' href='([^']+)/.exec( html )![ 1 ]!;
	return { html, href, css: await read( href ) };
}

/** Sets the switches, lets the site learn from one view, and gives what the next visitor gets. */
async function optimized(
	site: Site,
	url: string,
	settings: object
): Promise< Served > {
	site.php(
		`${ SERVICES } $services->settings()->update( $input ); $services->scheduler()->build_now();`,
		settings
	);
	await read( url );
	site.php( `${ SERVICES } $services->scheduler()->build_now();` );
	const served = await serve( url );
	if ( served.href.includes( '?ver=' ) ) {
		throw new Error( 'The page got the full stylesheet.' );
	}
	return served;
}

/** The median difference between views with the switches on and off, which take turns. */
async function overhead( url: string ): Promise< string > {
	const time = async ( headers: object ): Promise< number > => {
		const start = performance.now();
		await read( url, headers );
		return performance.now() - start;
	};
	const [ plain, added ] = [ [] as number[], [] as number[] ];
	for ( let pair = 0; pair < PAIRS; pair++ ) {
		const [ first, second ] =
			pair % 2
				? [ await time( {} ), await time( PLAIN_HEADER ) ]
				: [ await time( PLAIN_HEADER ), await time( {} ) ].reverse();
		plain.push( second! );
		added.push( first! - second! );
	}
	return `${ median( added ).toFixed( 1 ) } of ${ median( plain ).toFixed( 0 ) } ms (${ ( ( 100 * median( added ) ) / median( plain ) ).toFixed( 1 ) }%)`;
}

/** How many elements look different from the plain page's, when another HTML and CSS are served. */
async function changedElements(
	page: Page,
	url: string,
	plain: Served,
	other: Served
): Promise< number > {
	const load = async ( { html, css, href }: Served ): Promise< string[] > => {
		await page.route(
			( { href: asked } ) => asked === url || asked === href,
			( route ) =>
				route.fulfill(
					route.request().url() === url
						? {
								body: html,
								contentType: 'text/html; charset=utf-8',
							}
						: { body: css, contentType: 'text/css' }
				)
		);
		await page.goto( url );
		await page.unrouteAll();
		return looks( page );
	};
	const [ before, after ] = [ await load( plain ), await load( other ) ];
	return before.filter( ( line, index ) => line !== after[ index ] ).length;
}

async function purgedByPeer(
	plain: Served,
	scripts: string[]
): Promise< Served > {
	const [ result ] = await new PurgeCSS().purge( {
		content: [ plain.html, ...scripts ].map( ( raw ) => ( {
			raw,
			extension: 'html',
		} ) ),
		css: [ { raw: plain.css } ],
	} );
	return { ...plain, css: result!.css };
}

async function renamedByPeer( plain: Served ): Promise< Served > {
	let map: Record< string, string > = {};
	const { css } = await postcss( [
		rename( {
			strategy: 'minimal',
			outputMapCallback: ( names ) => ( map = names ),
		} ),
	] ).process( plain.css, { from: undefined } );
	// postcss-rename leaves HTML to its user.
	const html = plain.html.replace( /(?<=\sclass=")[^"]*/g, ( value ) =>
		value.replace( /\S+/g, ( name ) =>
			Object.hasOwn( map, name ) ? map[ name ]! : name
		)
	);
	return { ...plain, html, css };
}

export const optimize = (): Promise< void > =>
	withMariaDb( async ( socket ) => {
		const site = await Site.create( 'bench-optimize', {
			plugin: 'zip',
			socket,
		} );
		const browser = await chromium.launch( launchOptions() );
		try {
			site.write(
				'wp-content/mu-plugins/plain.php',
				`<?php ${ PLAIN_PLUGIN }`
			);
			await site.serve( 1 );
			const page = await browser.newPage();
			const url = `${ site.url }/?page_id=2`;
			const [ pruning, shortening, gains ] = [
				[] as ( string | number )[][],
				[] as ( string | number )[][],
				[] as ( string | number )[][],
			];

			const noteGain = ( name: string, mode: string ): number =>
				gains.push( [
					name,
					mode,
					...Object.values(
						site.php< Record< string, number > >( GAIN )
					),
				] );

			for ( const name of [ 'Bootstrap', 'Bulma' ] as const ) {
				site.php( PUBLISH, {
					css: FRAMEWORKS[ name ](),
					html: readFileSync(
						join( ROOT, `tests/fixtures/pages/${ name }.html` ),
						'utf8'
					),
				} );
				const plain = await serve( url, PLAIN_HEADER );
				const changed = ( other: Served ): Promise< number > =>
					changedElements( page, url, plain, other );

				const pruned = await optimized( site, url, {
					prune: true,
					shorten: false,
				} );
				noteGain( name, 'pruning' );
				const scripts = await Promise.all(
					[
						...new Set(
							plain.html.match( /http:[^"']+\.js\?[^"']+/g )
						),
					]
						.filter( ( src ) => ! src.includes( '\\' ) )
						.map( ( src ) => read( src ) )
				);
				const [ purged, bare ] = [
					await purgedByPeer( plain, scripts ),
					await purgedByPeer( plain, [] ),
				];
				const ratio = ( other: Served ): string =>
					( gzipped( pruned.css ) / gzipped( other.css ) ).toFixed(
						2
					);
				pruning.push(
					[ name, 'full', ...sizes( plain.css ), '', '', '' ],
					[
						'',
						'PurgeCSS, given the HTML',
						...sizes( bare.css ),
						ratio( bare ),
						await changed( bare ),
						'',
					],
					[
						'',
						'PurgeCSS, given HTML and scripts',
						...sizes( purged.css ),
						ratio( purged ),
						await changed( purged ),
						'',
					],
					[
						'',
						'ours',
						...sizes( pruned.css ),
						'',
						await changed( pruned ),
						await overhead( url ),
					]
				);

				const short = await optimized( site, url, {
					prune: false,
					shorten: true,
				} );
				noteGain( '', 'shortening' );
				const peer = await renamedByPeer( plain );
				const saved = ( other: Served ): number[] =>
					( [ 'html', 'css' ] as const ).flatMap( ( part ) =>
						sizes( plain[ part ] ).map(
							( size, index ) =>
								size - sizes( other[ part ] )[ index ]!
						)
					);
				shortening.push(
					[
						name,
						'postcss-rename',
						...saved( peer ),
						await changed( peer ),
						'',
					],
					[
						'',
						'ours',
						...saved( short ),
						await changed( short ),
						await overhead( url ),
					]
				);
			}
			printTable(
				[
					'Page',
					'CSS',
					'Raw',
					'Gzipped',
					'Ours ÷ this',
					'Elements changed',
					'Added to a view',
				],
				pruning
			);
			printTable(
				[
					'Page',
					'Bytes saved by',
					'HTML',
					'HTML gzipped',
					'CSS',
					'CSS gzipped',
					'Elements changed',
					'Added to a view',
				],
				shortening
			);
			printTable(
				[
					'Page',
					'Switch',
					'Guard',
					'List',
					'Net, one view',
					'Net, five views',
				],
				gains
			);
		} finally {
			await browser.close();
			await site.stop();
			site.remove();
		}
	} );
