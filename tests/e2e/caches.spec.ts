import { readFileSync, rmSync } from 'node:fs';
import { expect, paragraph } from './support/fixtures';
import { FULL, test } from './support/optimized';

/** The entry points of the plugins, each noting that it was called. One of them fails. */
const CACHES = `function note( $name, $arguments = [] ) {
		file_put_contents( ABSPATH . 'purges', "$name(" . implode( ',', array_map( 'json_encode', array_filter( $arguments, fn ( $each ) => '' !== $each ) ) ) . ') ', FILE_APPEND );
	}
	class autoptimizeCache { static function clearall( ...$all ) { note( 'autoptimize', $all ); } }
	function wp_cache_clear_cache( ...$all ) { note( 'super', $all ); echo 'Noise'; throw new Error( 'Purge failed' ); }
	function w3tc_flush_posts() { note( 'w3' ); }
	add_filter( 'rocket_container', fn () => new class {
		function get( $service ) { return $this; }
		function truncate_used_css() { note( 'rocket_used_css' ); }
		function maybe_regenerate_cpcss() { note( 'rocket_critical_css' ); }
	} );
	class LiteSpeed_Part {
		static function cls() { return new self(); }
		function has_cache_folder( $kind ) { return 'optimax' !== $kind; }
		function rm_cache_folder( $kind ) { note( 'litespeed_files', [ $kind ] ); }
		function url_file_clean( $kind ) { note( 'litespeed_rows', [ $kind ] ); }
	}
	class_alias( 'LiteSpeed_Part', 'LiteSpeed\\CSS' );
	class_alias( 'LiteSpeed_Part', 'LiteSpeed\\Data' );
	function rocket_clean_domain() { note( 'rocket' ); }
	function sg_cachepress_purge_cache() { note( 'siteground' ); }
	foreach ( [ 'litespeed_purge', 'litespeed_purge_all', 'wpfc_clear_all_cache', 'cache_enabler_clear_site_cache', 'kntnt-global-styles-purge' ] as $action ) {
		add_action( $action, fn ( ...$all ) => note( $action, $all ) );
	}`;

const OTHERS = 'kntnt-global-styles-purge() ';
const ALL = [
	'autoptimize(false) super(0) w3() rocket_used_css() rocket_critical_css() rocket()',
	'litespeed_purge("*") litespeed_files("ucss") litespeed_rows("ucss") litespeed_files("ccss") litespeed_rows("ccss")',
	'wpfc_clear_all_cache(true) cache_enabler_clear_site_cache() siteground()',
	OTHERS,
].join( ' ' );

/** As W3 Total Cache does: it combines what no filter keeps out under one lasting URL, and strips the query from what is not on its list. */
const W3_TOTAL_CACHE = `class W3_Settings {
		public $values = [ 'browsercache.cssjs.querystring' => true, 'browsercache.replace.exceptions' => [ 'theirs' ] ];
		function get_boolean( $key ) { return $this->values[ $key ]; }
		function get_array( $key ) { return $this->values[ $key ]; }
		function set( $key, $value ) { $this->values[ $key ] = $value; }
	}
	function w3tc_config() { static $settings = new W3_Settings(); return $settings; }
	add_action( 'template_redirect', fn () => ob_start( fn ( $html ) => preg_replace_callback( '/<link rel=.stylesheet.*?>/', function ( $match ) {
		if ( apply_filters( 'w3tc_minify_css_do_tag_minification', true, $match[0], '' ) ) {
			return '<link rel="stylesheet" href="/combined.css">';
		}
		$spared = implode( '|', w3tc_config()->get_array( 'browsercache.replace.exceptions' ) );
		return preg_match( "~$spared~", $match[0] ) ? $match[0] : preg_replace( '/[?]ver=\\w+/', '', $match[0] );
	}, $html ) ) );`;

const STRIPS_VERSIONS = `add_filter( 'style_loader_src', fn ( $url ) => remove_query_arg( 'ver', $url ), 9999 );`;

/** As SiteGround's Minify CSS does: it links a copy of each stylesheet that the filter does not spare. */
const renamesLinks = (
	filter: string
) => `add_action( 'wp_print_styles', function () {
		$handle = 'kntnt-global-styles-global-styles';
		if ( ! in_array( $handle, apply_filters( '${ filter }', [] ), true ) ) {
			copy( Kntnt\\Global_Styles\\Plugin::get_css_path(), WP_CONTENT_DIR . '/uploads/copy.min.css' );
			wp_styles()->registered[ $handle ]->src = content_url( 'uploads/copy.min.css' );
		}
	} );`;

/** Rewrites each finished page, after our own guard. */
const rewritesPages = ( code: string ) =>
	`add_action( 'template_redirect', fn () => ob_start( function ( $html ) { ${ code } } ) );`;

/** Replaces our link with one to a file that holds the given CSS. */
const combines = ( css: string ) =>
	rewritesPages( `preg_match( '~<link[^>]+(/wp-content/uploads/kntnt[^?\\']+).*?>~', $html, $link );
		file_put_contents( WP_CONTENT_DIR . '/uploads/all.css', ${ css } );
		return str_replace( $link[0], '<link rel="stylesheet" href="/wp-content/uploads/all.css">', $html );` );

test( 'page caches are purged once when visitors get something else, and only then', async ( {
	wp,
	site,
	request,
} ) => {
	wp.addPlugin( CACHES );
	async function expectPurges( purges, task ) {
		const file = wp.site.write( 'purges', '' );
		await task();
		expect( readFileSync( file, 'utf8' ) ).toBe( purges );
		expect( wp.site.takeLog().includes( 'Purge failed' ) ).toBe(
			purges === ALL
		);
	}
	const save = async ( css ) => {
		const { version } = await ( await site.rest( '/stylesheet' ) ).json();
		expect(
			await ( await site.rest( '/stylesheet', { css, version } ) ).json()
		).toMatchObject( { css } );
	};
	wp.addPost( paragraph( 'One', 'a' ) );

	await expectPurges( ALL, () => save( '.a { top: 0 } .late { top: 0 }' ) );
	await expectPurges( '', () => save( '.a{top:0} /* Same */ .late{top:0}' ) );
	await expectPurges( ALL, () => site.set( { prune: true } ) );
	await expectPurges( '', () => site.set( { suggest_unhinted: true } ) );
	await expectPurges( '', () =>
		site.set( { hinted_only: true, presets_only: true } )
	);
	await expectPurges( ALL, () =>
		site.rest( '/rename', { from: 'a', to: 'b' } )
	);
	await expectPurges( ALL, () =>
		wp.site.wp( 'kntnt-global-styles', 'retire', 'a', '--yes' )
	);

	wp.addPlugin(
		`add_action( 'wp_footer', fn () => print( '<i class="late"></i>' ) );`
	);
	await expectPurges( '', async () => {
		rmSync(
			wp.site.path(
				'wp-content/uploads/kntnt-global-styles/kntnt-global-styles.css'
			)
		);
		await site.open( '/' );
	} );
	const health = async () =>
		( await request.get( `${ wp.url }/wp-admin/site-health.php` ) ).text();
	expect( await health() ).toMatch(
		/Purged when the CSS changes: Autoptimize, WP Super Cache.*Cache Enabler/
	);

	wp.addPlugin(
		"add_filter( 'kntnt-global-styles-purge-caches', '__return_false' );"
	);
	await expectPurges( OTHERS, () => save( '.c { top: 0 }' ) );
} );

test( 'new CSS gets a new URL beside plugins that combine stylesheets or strip their versions', async ( {
	wp,
	site,
} ) => {
	wp.addPlugin( W3_TOTAL_CACHE + STRIPS_VERSIONS );
	wp.addPlugin(
		`add_action( 'wp_enqueue_scripts', fn () => wp_enqueue_style( 'dashicons' ) );`
	);
	wp.setCss( '.a { top: 0 }' );
	const before = await site.fetch( '/' );
	wp.setCss( '.a { top: 1px }' );
	const after = await site.fetch( '/' );
	expect( after.href ).toMatch( FULL );
	expect( after.href ).not.toBe( before.href );
	expect( after.text, 'other stylesheets are combined' ).toContain(
		'/combined.css'
	);
} );

test( 'the Optimize tab tells what visitors get, whoever is the cause', async ( {
	wp,
	site,
	editor,
	page,
} ) => {
	wp.setCss( '.a { top: 0 } .unused { top: 0 } .in-footer { top: 0 }' );
	wp.addPost( paragraph( 'One', 'a' ) );
	expect( ( await site.report() ).served ).toBeNull();
	wp.addPlugin(
		`add_action( 'wp_footer', fn () => print( '<i class="in-footer"></i>' ) );`
	);
	await site.set( { prune: true } );

	const cases = [
		[ '', true, /optimized stylesheet\. That was checked/ ],
		[
			renamesLinks( 'sgo_css_minify_exclude' ),
			true,
			/optimized stylesheet\. That/,
		],
		[
			combines( 'file_get_contents( ABSPATH . $link[1] )' ),
			true,
			/in a copy/,
		],
		[
			combines( 'Kntnt\\Global_Styles\\Plugin::get_css()' ),
			false,
			/full stylesheet.* in a copy/,
		],
		[ combines( "'.a{top:0}'" ), null, /of its own making/ ],
		[
			"add_filter( 'wp_should_output_buffer_template_for_enhancement', '__return_false' );",
			false,
			/get the full stylesheet.*output buffer/,
		],
		[
			rewritesPages(
				`return $_GET ? $html : preg_replace( '/-[0-9a-f]{16}[.]css/', '-0123456789abcdef.css', $html );`
			),
			false,
			/older copy/,
		],
		[
			"add_filter( 'wp_should_output_buffer_template_for_enhancement', fn () => (bool) $_GET, 99 );",
			false,
			/older copy/,
		],
		[
			"add_action( 'template_redirect', fn () => wp_die( 'Closed', 401 ) );",
			null,
			/could not be checked.*401/,
		],
		[
			`add_action( 'template_redirect', fn () => is_user_logged_in() || ( wp_redirect( wp_login_url() ) && exit ) );`,
			false,
			/login wall/,
		],
		[ renamesLinks( 'unknown_to_us' ), false, /no link to our file/ ],
	] as const;
	for ( const [ index, [ plugin, optimized, message ] ] of cases.entries() ) {
		const file = wp.addPlugin( plugin );
		const { served, warning } = await site.report();
		expect( served ).toEqual( {
			optimized,
			message: expect.stringMatching( message ),
		} );
		expect( warning ).toBe( optimized === false ? served.message : null );
		if ( index < cases.length - 1 ) {
			rmSync( file );
		}
	}

	// The fixture has this page pass for one on a site with both switches off.
	await page.setExtraHTTPHeaders( {} );
	await wp.logIn( page.request );
	await page.goto(
		`${ wp.url }/wp-admin/themes.php?page=kntnt-global-styles`
	);
	await page.getByRole( 'tab', { name: 'Optimize' } ).click();
	const panel = page.getByRole( 'tabpanel', { name: 'Optimize' } );
	await expect( panel ).toContainText(
		'Visitors do not get the optimized stylesheet'
	);
	await expect( panel ).not.toContainText( 'Net gain' );
	await editor.expectAccessible( 'optimize-not-served' );
} );

test( 'the front page check passes on the web server’s password', async ( {
	wp,
	site,
	playwright,
} ) => {
	wp.setCss( '.a { top: 0 } .unused { top: 0 }' );
	wp.addPost( paragraph( 'One', 'a' ) );
	await site.set( { prune: true } );
	wp.addPlugin(
		`add_action( 'template_redirect', fn () => 'secret' === ( $_SERVER['PHP_AUTH_PW'] ?? '' ) || wp_die( 'Closed', 401 ) );`
	);
	const client = await playwright.request.newContext( {
		extraHTTPHeaders: {
			Authorization: `Basic ${ btoa( 'guest:secret' ) }`,
		},
	} );
	await wp.logIn( client );
	const { served } = await (
		await (
			await wp.rest( client )
		)( '/optimize' )
	).json();
	expect( served.optimized ).toBe( true );
	await client.dispose();
} );
