import { createHash } from 'node:crypto';
import { readdirSync, utimesSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { BLUE, GREEN, RED, expect, paragraph } from './support/fixtures';
import {
	LAST_REGION,
	awake,
	FULL,
	VARIANT,
	hints,
	link,
	ownLinks,
	test,
} from './support/optimized';

const CSS = `${ hints( [ 'promo', 'late-box' ] ) }.promo { padding-left: 11px; color: green; top: 1px } .late-box { color: red }`;

/** What optimising plugins do to the page after our buffer, each as PHP that changes $html. */
const REWRITES = {
	preload: `preg_replace( "~<link rel='stylesheet'~", '<link rel="preload" as="style" onload="this.onload=null;this.rel=\\'stylesheet\\'"', $html )`,
	print: `str_replace( "media='all'", 'media="print" onload="this.media=\\'all\\'"', $html )`,
	anonymous: `preg_replace( "~ id='[^']*-css'~", '', $html )`,
	deferred: `preg_replace_callback( '~<script[^>]*styles-guard[^>]*>(.*?)</script>~s', fn ( $m ) => '<script defer src="data:text/javascript;base64,' . base64_encode( $m[1] ) . '"></script>', $html )`,
	hoisted: `preg_replace( '~<head>(.*)(<script[^>]*styles-guard.*?</script>)~s', '<head>$2$1', $html )`,
	'combined-first': `combine( $html, '<title>' )`,
	'combined-last': `combine( $html, '</head>' )`,
};

const OPTIMIZER = `function combine( $html, $before ) {
		preg_match_all( "~<link rel='stylesheet'[^>]* href='//?[^/]*([^'?]+)[^>]*>~", $html = str_replace( "href='http:/", "href='", $html ), $links );
		file_put_contents( ABSPATH . 'all.css', implode( "\\n", array_map( fn ( $path ) => file_get_contents( ABSPATH . $path ), $links[1] ) ) );
		return str_replace( [ ...$links[0], $before ], [ ...array_fill( 0, count( $links[0] ), '' ), '<link rel="stylesheet" href="/all.css?' . uniqid() . '">' . $before ], $html );
	}
	add_action( 'wp_enqueue_scripts', fn () => wp_enqueue_style( 'later', content_url( 'uploads/later.css' ), [], '1' ), 99999 );
	add_action( 'template_redirect', fn () => ob_start( function ( $html ) {
		$html = str_replace( '</body>', '<p class="promo late-box">Late</p></body>', $html );
		return match ( $_GET['as'] ?? '' ) {
			${ Object.entries( REWRITES )
				.map( ( [ name, code ] ) => `'${ name }' => ${ code },` )
				.join( '\n' ) }
			default => $html,
		};
	} ) );`;

test( 'the browser guard works whatever has become of our link and of its own tag', async ( {
	wp,
	site,
} ) => {
	wp.useClassicTheme();
	wp.site.write( 'wp-content/uploads/later.css', '[class] { top: 2px }' );
	wp.addPlugin( OPTIMIZER );
	const path = `/?p=${ wp.addPost( paragraph( 'One', 'promo' ) ) }`;
	wp.setCss( CSS );
	// A combined file that is linked after the guard may arrive after the full stylesheet.
	await site.on.route( '**/all.css?*', async ( route ) => {
		if ( site.on.url().includes( 'combined-last' ) ) {
			await sleep( 500 );
		}
		await route.continue();
	} );
	for ( const shorten of [ false, true ] ) {
		await site.set( { prune: true, shorten } );
		expect( await site.css( path ) ).not.toContain( 'red' );
		for ( const name of Object.keys( REWRITES ) ) {
			await site.on.goto( `${ wp.url }${ path }&as=${ name }` );
			const [ one, late ] = [ 'One', 'Late' ].map( ( text ) =>
				site.on.getByText( text, { exact: true } )
			);
			await expect( late, name ).toHaveCSS( 'color', RED );
			await expect( late, name ).toHaveCSS( 'padding-left', '11px' );
			await expect( one, name ).toHaveCSS( 'color', GREEN );
			await expect(
				one,
				`${ name }: a later stylesheet still wins`
			).toHaveCSS( 'top', '2px' );
		}
	}
} );

test( 'one hash allows the guard on every page', async ( { wp, site } ) => {
	const path = `/?p=${ wp.addPost( paragraph( 'One', 'promo' ) ) }`;
	wp.setCss( '.other { top: 0 }' );
	await site.set( { prune: true } );
	const [ , code ] = /styles-guard[^>]*>(.*?)<\/script>/s.exec(
		( await site.fetch( '/' ) ).text
	);
	wp.addPlugin(
		`add_action( 'send_headers', fn () => header( "Content-Security-Policy: script-src 'sha256-${ createHash( 'sha256' ).update( code ).digest( 'base64' ) }'" ) );`
	);
	wp.setCss( CSS );
	await site.open( path );
	const one = site.on.getByText( 'One', { exact: true } );
	await one.evaluate( ( element ) => element.classList.add( 'late-box' ) );
	await expect( one ).toHaveCSS( 'color', RED );
} );

for ( const shorten of [ false, true ] ) {
	test( `pagination on the client between pages of different builds, ${ shorten ? 'with short names' : 'pruned' }`, async ( {
		wp,
		site,
	} ) => {
		[ 'First', 'Second' ].forEach( ( title, n ) =>
			wp.addPost( '', {
				post_title: title,
				post_date: `200${ n }-01-01 00:00:00`,
			} )
		);
		const query =
			'<!-- wp:query {"queryId":1,"query":{"perPage":1,"postType":"post","order":"asc","orderBy":"date","inherit":false},"enhancedPagination":true} --><div class="wp-block-query"><!-- wp:post-template --><!-- wp:post-title {"className":"promo"} /--><!-- /wp:post-template --><!-- wp:query-pagination --><!-- wp:query-pagination-previous /--><!-- wp:query-pagination-next /--><!-- /wp:query-pagination --></div><!-- /wp:query -->';
		const path = `/?page_id=${ wp.addPost( paragraph( 'Header', 'promo' ) + query, { post_type: 'page' } ) }`;
		// The page that the option names has a class that the variant lacks, so it gets the full stylesheet.
		wp.addPlugin( LAST_REGION );
		wp.addPlugin(
			`add_action( 'wp_footer', fn () => ( $_GET['query-1-page'] ?? '1' ) === get_option( 'full_page' ) && print( '<p class="late-box">Footer</p>' ) );`
		);
		wp.setCss( CSS );
		await site.set( { prune: true, shorten } );
		await site.open( path );

		for ( const [ fullPage, href ] of [
			[ '1', FULL ],
			[ '2', VARIANT ],
			[ 'none', FULL ],
		] ) {
			wp.site.php( "update_option( 'full_page', $input );", fullPage );
			if ( fullPage === 'none' ) {
				// The first visit then builds the variant that the next page gets.
				wp.site.php(
					"delete_option( 'kntnt_global_styles_variant' );"
				);
			}
			await site.both( ( page ) => page.goto( wp.url + path ) );
			await expect( link( site.on ) ).toHaveAttribute( 'href', href );
			for ( const [ step, title ] of [
				[ 'Next Page', 'Second' ],
				[ 'Previous Page', 'First' ],
			] ) {
				await site.both( async ( page ) => {
					await awake( page );
					await page.evaluate(
						() => ( window.isSameDocument = true )
					);
					await page.getByRole( 'link', { name: step } ).click();
					for ( const text of [ title, 'Header' ] ) {
						await expect(
							page.getByText( text, { exact: true } )
						).toHaveCSS( 'padding-left', '11px' );
					}
					expect(
						await page.evaluate( () => window.isSameDocument )
					).toBe( true );
				} );
				if ( fullPage === '1' ) {
					await expect(
						site.on.getByText( 'Footer', { exact: true } )
					).toHaveCSS( 'color', RED );
				}
			}
		}
	} );
}

test( 'part of a newer page is styled in an older one, and in one with real names', async ( {
	wp,
	site,
} ) => {
	wp.addPlugin(
		`add_action( 'wp_footer', fn () => isset( $_GET['real'] ) && print( '<style>.promo {}</style>' ) );`
	);
	const path = `/?p=${ wp.addPost( paragraph( 'One', 'promo' ) ) }`;
	wp.setCss( CSS );
	await site.set( { prune: true, shorten: true } );
	await site.open( path );
	wp.site.write( 'old.html', ( await site.fetch( path ) ).text );
	wp.site.write( 'real.html', ( await site.fetch( `${ path }&real` ) ).text );
	const newer = await site.fetch(
		`/?p=${ wp.addPost( paragraph( 'Part', 'late-box' ) ) }`
	);
	const [ part ] = /<p class="[^"]*">Part<\/p>/.exec( newer.text );
	expect( part ).not.toContain( 'late-box' );

	for ( const page of [ 'old.html', 'real.html' ] ) {
		await site.on.goto( `${ wp.url }/${ page }` );
		await expect( ownLinks( site.on ) ).toHaveCount( 1 );
		await site.on.evaluate(
			( html ) => document.body.insertAdjacentHTML( 'beforeend', html ),
			part
		);
		await expect(
			site.on.getByText( 'Part', { exact: true } ),
			page
		).toHaveCSS( 'color', RED );
	}
} );

test( 'a page that loads what we cannot read gets real names, and the tab says why', async ( {
	wp,
	site,
	editor,
} ) => {
	const loader = ( url ) =>
		`var l = document.createElement( 'link' ); l.rel = 'stylesheet'; l.href = ${ url }; document.head.append( l );`;
	const script = ( name, code ) => {
		wp.site.write( `wp-content/uploads/${ name }.js`, code );
		return `<script src="/wp-content/uploads/${ name }.js"></script>`;
	};
	wp.site.write(
		'wp-content/uploads/imports.css',
		'@import "/?imported-css=1";'
	);
	wp.site.write( 'wp-content/uploads/harmless.css', '.other { top: 0 }' );
	const unread = {
		link: '<link rel="stylesheet" href="/?custom-css=1">',
		script: '<script src="/?custom-js=1"></script>',
		import: '<link rel="stylesheet" href="/wp-content/uploads/imports.css">',
		inline: `<script>${ loader( '"/?late-css=1"' ) }</script>`,
		named: script( 'named', loader( '"/?later-css=1"' ) ),
		computed: script( 'computed', loader( 'window.address' ) ),
	};
	const harmless = {
		foreign:
			'<link rel="stylesheet" href="https://fonts.example/css?family=A"><link rel="next" href="/?p=2">',
		read: script( 'read', loader( '"/wp-content/uploads/harmless.css"' ) ),
	};
	wp.site.write(
		'extras.json',
		JSON.stringify( { ...unread, ...harmless } )
	);
	wp.addPlugin(
		`add_action( 'wp_footer', fn () => print wp_json_file_decode( ABSPATH . 'extras.json', [ 'associative' => true ] )[ $_GET['extra'] ?? '' ] ?? '' );`
	);
	const id = wp.addPost( paragraph( 'One', 'promo' ) );
	wp.setCss( CSS );
	await site.set( { prune: true, shorten: true } );

	for ( const when of [ 'at first sight', 'once learned' ] ) {
		for ( const extra of Object.keys( { ...unread, ...harmless } ) ) {
			const { text, href } = await site.fetch(
				`/?p=${ id }&extra=${ extra }`
			);
			expect(
				text.includes( 'class="promo' ),
				`${ extra }, ${ when }`
			).toBe( extra in unread );
			expect( href, 'pruned all the same' ).toMatch( VARIANT );
		}
		site.cron();
	}

	await editor.openPost( id );
	await editor.openModal();
	await editor.tab( 'Optimize' ).click();
	await expect(
		editor.modal.locator( '.kntnt-global-styles-optimize__unread li' )
	).toHaveText( [
		'/?custom-css=1',
		'/?custom-js=1',
		'/?imported-css=1',
		'/?late-css=1',
		'/?later-css=1',
		'uploads/computed.js',
	] );
	await expect(
		editor.modal.getByText( 'Dropping unused CSS is not worth it' )
	).toBeVisible();
	const { before, after, gain } = await site.report();
	expect( gain.five_views ).toBe( before.gzip - after.gzip - 5 * gain.guard );
	await editor.expectAccessible( 'gain' );
} );

test( 'a class that a plugin’s file selects keeps its name, though no page has loaded the file', async ( {
	wp,
	site,
} ) => {
	wp.site.write(
		'wp-content/plugins/acme/acme.php',
		'<?php // Plugin Name: Acme'
	);
	wp.site.write(
		'wp-content/plugins/acme/css/late.css',
		'.promo, .c { top: 0 }'
	);
	wp.setCss( CSS );
	await site.set( { shorten: true } );
	const names = async () =>
		( await site.report() ).names.map( ( row ) => row.short || row.reason );
	expect( await names() ).toEqual( [ 'a', 'b' ] );
	wp.site.wp( 'plugin', 'activate', 'acme' );
	expect( await site.css( '/' ) ).toMatch( /^\.promo/ );
	wp.setCss( `${ CSS }${ hints( [ 'third' ] ) }.third { top: 0 }` );
	expect( await names() ).toEqual( [
		'b',
		'd',
		'The file plugins/acme/css/late.css mentions it.',
	] );
} );

test( 'rules for absent tags, ids and attributes go, and both guards watch for them', async ( {
	wp,
	site,
} ) => {
	wp.addPlugin(
		`add_action( 'wp_footer', fn () => print wp_unslash( $_GET['extra'] ?? '' ) );`
	);
	const path = `/?p=${ wp.addPost( '<mark id="here" data-here="1">One</mark><details></details>' ) }`;
	const kept = 'mark,#here,[data-here],[open]{top:0}samp{top:0}';
	wp.setCss(
		`${ kept.replace( 'samp', '/* @keep */samp' ) }kbd{color:red}#late{color:green}[data-theme=dark] mark{color:blue}`
	);
	await site.set( { prune: true } );
	expect( await site.css( path ) ).toBe( kept );

	for ( const [ markup, selector, color ] of [
		[ '<kbd>', 'kbd', RED ],
		[ '<b id=late>', '#late', GREEN ],
		[ '<b data-theme=dark><mark>', 'b mark', BLUE ],
	] ) {
		await site.open( path );
		await site.on.evaluate(
			( html ) => document.body.insertAdjacentHTML( 'beforeend', html ),
			markup
		);
		await expect( site.on.locator( selector ) ).toHaveCSS( 'color', color );
		expect(
			(
				await site.fetch(
					`${ path }&extra=${ encodeURIComponent( markup ) }`
				)
			).href
		).toMatch( FULL );
	}
	await site.open( path );
	await site.on.evaluate(
		() => ( document.documentElement.dataset.theme = 'dark' )
	);
	await expect( site.on.locator( 'mark' ) ).toHaveCSS( 'color', BLUE );
	site.cron();
	expect( await site.css( path ) ).toBe( wp.file() );
} );

test( 'old variants expire with both switches off', async ( { wp, site } ) => {
	const folder = wp.site.path( 'wp-content/uploads/kntnt-global-styles' );
	wp.setCss( CSS );
	await site.set( { prune: true } );
	await site.set( { prune: false } );
	expect( readdirSync( folder ).length ).toBeGreaterThan( 2 );
	const then = Date.now() / 1000 - 31 * 86400;
	readdirSync( folder ).forEach( ( file ) =>
		utimesSync( `${ folder }/${ file }`, then, then )
	);
	wp.site.wp( 'cron', 'event', 'run', 'kntnt_global_styles_expire' );
	expect( readdirSync( folder ) ).toEqual( [
		'kntnt-global-styles.css',
		'kntnt-global-styles.css.gz',
	] );
} );
