/**
 * Shortens exports of the demo and of a shop, beside rename-css-selectors, and then many pages.
 * The shop needs WooCommerce among the plugins in EXTENSIONS.
 */
import { spawnSync } from 'node:child_process';
import {
	cpSync,
	existsSync,
	mkdirSync,
	readFileSync,
	rmSync,
	writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium, type Browser } from '@playwright/test';
import { launchOptions } from '../lib/browser';
import { CACHE, ROOT, filesIn } from '../lib/shell';
import { Site } from '../lib/site';
import { PICTURE_PAGE, exportSite, prepareDemo } from '../lib/static-export';
import {
	countChanged,
	openedLooks,
	staticLooks,
	visitFolder,
} from '../lib/static-looks';
import { installExtensions } from './extensions';
import { median, printTable } from './report';

const WORK = join( CACHE, 'static-export' );
const WIDTHS = [ 1280, 380 ];

/** The arguments of Node with which each tool shortens a folder in place. */
const TOOLS: Record< string, ( folder: string ) => string[] > = {
	ours: ( folder ) => [
		join( ROOT, 'bin/kntnt-shorten.cjs' ),
		'-i',
		folder,
		'-o',
		folder,
	],
	'rename-css-selectors': ( cwd ) => [
		'-e',
		`require( 'rename-css-selectors' ).process.auto( [ '**/*.css', '**/*.js', '**/*.html' ], ${ JSON.stringify( { cwd, newPath: cwd, overwrite: true } ) } )`,
	],
};

const PEAK =
	'data:text/javascript,process.on("exit",()=>console.log("peak",process.resourceUsage().maxRSS))';

function timed( args: string[] ): {
	seconds: number;
	megabytes: number;
	error?: string;
} {
	const start = performance.now();
	const { status, stdout, stderr } = spawnSync(
		process.execPath,
		[ '--import', PEAK, ...args ],
		{ cwd: ROOT, encoding: 'utf8', maxBuffer: 2 ** 28 }
	);

	return {
		seconds: ( performance.now() - start ) / 1000,
		megabytes: Number( /^peak (\d+)/m.exec( stdout )?.[ 1 ] ) / 1024,
		error:
			status !== 0
				? ( /\w*Error.*/.exec( stderr )?.[ 0 ] ?? 'failed' )
				: undefined,
	};
}

const gzippedSize = ( folder: string ): number =>
	filesIn( folder )
		.filter( ( file ) => /\.(?:html|css|js)$/.test( file ) )
		.reduce(
			( sum, file ) =>
				sum + gzipSync( readFileSync( join( folder, file ) ) ).length,
			0
		);

async function looksIn(
	browser: Browser,
	folder: string,
	pages: string[]
): Promise< { still: string[][]; opened: ( string[] | undefined )[] } > {
	const still = [];
	let opened: ( string[] | undefined )[] = [];
	for ( const width of WIDTHS ) {
		const page = await visitFolder( browser, folder, width );
		for ( const path of pages ) {
			await page.goto( path, { waitUntil: 'networkidle' } );
			still.push( await staticLooks( page ) );
		}
		opened =
			width === WIDTHS.at( -1 )
				? await openedLooks( page, PICTURE_PAGE )
				: opened;
		await page.close();
	}
	return { still, opened };
}

async function compareTools(
	browser: Browser,
	name: string,
	pages: string[]
): Promise< ( string | number )[][] > {
	const source = join( WORK, name );
	const before = await looksIn( browser, source, pages );
	const rows = [];

	for ( const [ tool, argumentsFor ] of Object.entries( TOOLS ) ) {
		const folder = join( WORK, `${ name }-${ tool }` );
		const runs = Array.from( { length: 5 }, () => {
			cpSync( source, folder, { recursive: true } );
			return timed( argumentsFor( folder ) );
		} );
		if ( runs[ 0 ]!.error ) {
			rows.push( [ name, tool, runs[ 0 ]!.error ] );
			continue;
		}

		const after = await looksIn( browser, folder, pages );
		const changed = before.still.reduce(
			( sum, looks, index ) =>
				sum + countChanged( looks, after.still[ index ]! ),
			0
		);
		const works = before.opened.map( ( looks, index ) =>
			looks &&
			after.opened[ index ] &&
			! countChanged( looks, after.opened[ index ] )
				? 'yes'
				: 'no'
		);
		rows.push( [
			name,
			tool,
			( gzippedSize( folder ) / gzippedSize( source ) ).toFixed( 3 ),
			median( runs.map( ( { seconds } ) => seconds ) ).toFixed( 2 ),
			`${ changed } of ${ before.still.flat().length }`,
			...works,
		] );
	}
	return rows;
}

function prepareShop( site: Site ): string[] {
	site.php( `
		update_option( 'woocommerce_coming_soon', 'no' );
		foreach ( [ 'Cap', 'Mug', 'Shirt' ] as $name ) {
			$product = new WC_Product_Simple();
			$product->set_props( [ 'name' => $name, 'regular_price' => '20', 'sale_price' => '15', 'description' => 'A fine thing.' ] );
			$product->save();
		}
		flush_rewrite_rules( false );` );

	return [
		'/',
		PICTURE_PAGE,
		'/shop/',
		'/product/cap/',
		'/product/mug/',
		'/cart/',
		'/my-account/',
	];
}

/** Each copy of a page has a class, an id, a data attribute and a rule of its own, as real posts do. */
function timeManyPages( pages: string[] ): ( string | number )[][] {
	const texts = pages.map( ( path ) =>
		readFileSync( join( WORK, 'demo', path, 'index.html' ), 'utf8' )
	);

	return [ 100, 1000, 10_000 ].map( ( count ) => {
		const folder = join( WORK, 'many' );
		cpSync( join( WORK, 'demo' ), folder, { recursive: true } );
		for ( let index = pages.length; index < count; index++ ) {
			const own = `<style>.entry-number-${ index }{order:1}</style><p id="post-number-${ index }" class="entry-number-${ index }" data-slug="slug-of-post-${ index }">`;
			mkdirSync( join( folder, `post-${ index }` ) );
			writeFileSync(
				join( folder, `post-${ index }/index.html` ),
				texts[ index % texts.length ]!.replace(
					'</body>',
					`${ own }</body>`
				)
			);
		}

		const { seconds, megabytes, error } = timed( TOOLS.ours!( folder ) );
		rmSync( folder, { recursive: true } );
		return [
			count,
			error ?? seconds.toFixed( 1 ),
			Math.round( megabytes ),
		];
	} );
}

export async function staticExport(): Promise< void > {
	rmSync( WORK, { recursive: true, force: true } );
	const site = await Site.create( 'bench-export', { plugin: 'zip' } );
	const browser = await chromium.launch( launchOptions() );

	try {
		await site.serve();
		const pages = prepareDemo( site );
		await exportSite( site, pages, join( WORK, 'demo' ) );
		const rows = await compareTools( browser, 'demo', pages );

		installExtensions( site );
		if ( existsSync( site.path( 'wp-content/plugins/woocommerce' ) ) ) {
			const shop = prepareShop( site );
			await exportSite( site, shop, join( WORK, 'shop' ) );
			rows.push( ...( await compareTools( browser, 'shop', shop ) ) );
		} else {
			console.log(
				'The shop is left out, since EXTENSIONS has no WooCommerce.\n'
			);
		}

		printTable(
			[
				'Export',
				'Tool',
				'Gzipped size',
				'Time (s)',
				'Elements changed',
				'Menu is the same',
				'Lightbox is the same',
			],
			rows
		);
		printTable(
			[ 'Pages', 'Time (s)', 'Peak (MB)' ],
			timeManyPages( pages )
		);
	} finally {
		await browser.close();
		await site.stop();
		site.remove();
	}
}
