import { looks } from '../../tools/lib/looks';
import { BLUE, GREEN, RED, expect, paragraph } from './support/fixtures';
import { hints, html, test } from './support/optimized';

const SCREEN = '/wp-admin/themes.php?page=kntnt-global-styles';
const ROOT = '#kntnt-global-styles-screen';

const button = ( page, name ) =>
	page.getByRole( 'button', { name, exact: true } );
const address = ( page ) =>
	page.getByRole( 'textbox', { name: 'Address of the page' } );
const frameWidth = ( editor ) =>
	editor.preview.locator( 'html' ).evaluate( () => window.innerWidth );

const arrived = ( page ) =>
	expect( page.locator( `${ ROOT } [aria-busy="true"]` ) ).toHaveCount( 0 );

async function goTo( page, path ) {
	await address( page ).fill( path );
	await page.keyboard.press( 'Enter' );
}

test( 'a new user finds the screen, starts from the example, and publishes', async ( {
	wp,
	editor,
	page,
	visitor,
} ) => {
	wp.useClassicTheme();
	wp.site.php( "wp_update_custom_css_post( 'h1 { color: blue }' );" );
	const id = wp.addPost( paragraph( 'One', 'padded-box' ) );
	await wp.logIn( page.request );
	await page.goto( `${ wp.url }/wp-admin/plugins.php` );
	await page.getByRole( 'link', { name: 'Edit Global Styles' } ).click();
	await expect( editor.code ).toBeFocused();
	await expect(
		page.locator( '#menu-appearance [aria-current]' )
	).toHaveText( 'Global Styles' );
	await expect( editor.modal.getByRole( 'tab' ) ).toHaveText( [
		'Stylesheet',
		'Classes',
		'Optimize',
		'History',
	] );
	await expect( editor.button( 'Import Additional CSS' ) ).toBeVisible();
	const one = editor.preview.getByText( 'One', { exact: true } );
	await expect( one ).toBeVisible();
	await editor.expectAccessible( 'screen-empty', ROOT );

	await editor.button( 'Import Additional CSS' ).click();
	await expect( editor.code ).toContainText( 'h1 { color: blue }' );
	await page.keyboard.press( 'Control+z' );
	await editor.button( 'Start with this example' ).click();
	await expect( one ).toHaveCSS( 'padding-top', '24px' );
	await expect( editor.status ).toHaveText( 'Draft' );
	await expect( editor.modal.getByText( 'No problems' ) ).toBeVisible();
	await visitor.goto( `${ wp.url }/?p=${ id }` );
	await expect( visitor.getByText( 'One' ) ).toHaveCSS(
		'padding-top',
		'0px'
	);

	// The shortcut works from inside the frame too.
	await one.click();
	await page.keyboard.press( 'Control+s' );
	await expect( editor.notice( 'Global styles published.' ) ).toBeVisible();
	expect( wp.css() ).toMatch(
		/^\/\* @hint padded-box \| .*\n\.padded-box \{/
	);
	await visitor.goto(
		`${ wp.url }/?p=${ id }&kntnt-global-styles-preview=1`
	);
	await expect( visitor.getByText( 'One' ) ).toHaveCSS(
		'padding-top',
		'24px'
	);
	expect(
		( await visitor.content() ).match(
			/<(?:link|script|meta|style)[^>]*kntnt[^>]*>/g
		)
	).toEqual( [ expect.stringContaining( '/kntnt-global-styles.css?ver=' ) ] );

	await page.keyboard.press( 'Control+Shift+G' );
	await expect( editor.code ).toBeFocused();

	await editor.tab( 'History' ).click();
	await expect( editor.modal.getByText( 'admin' ).first() ).toBeVisible();
	await page.getByRole( 'button', { name: /^Help/ } ).click();
	await page.getByRole( 'link', { name: 'Classes and hints' } ).click();
	await expect(
		page.locator( '#screen-meta' ).getByText( '@hint padded-box' )
	).toBeVisible();
	await editor.expectAccessible( 'screen-help', '#screen-meta' );
} );

test( 'the working text takes the file’s place at once, with real names and every rule', async ( {
	wp,
	site,
	editor,
	page,
} ) => {
	wp.useClassicTheme();
	wp.site.php( "wp_update_custom_css_post( '.card { order: 3 }' );" );
	wp.addPlugin(
		`add_action( 'wp_enqueue_scripts', function () { wp_register_style( 'look', false ); wp_add_inline_style( 'look', '.card { order: 1; z-index: 1; --from-php: 1 }' ); wp_enqueue_style( 'look' ); } );`
	);
	const id = wp.addPost( paragraph( 'One', 'card' ) );
	const css = `${ hints( [ 'card' ] ) }.card { order: 2; z-index: 2; color: red; background: url(dot.png) } .spare { top: 7px }`;
	wp.setCss( css );
	const release = await editor.hold( '/preview' );
	// This browser is to get what the optimiser makes.
	await page.setExtraHTTPHeaders( {} );

	for ( const shorten of [ false, true ] ) {
		await site.set( { prune: true, shorten } );
		await site.fetch( `/?p=${ id }` );
		site.cron();
		expect( await site.css( `/?p=${ id }` ) ).not.toContain( '7px' );
		await editor.openScreen( `/?p=${ id }&kntnt-global-styles-visitor=1` );
		const card = editor.preview.locator( '.card' );
		await expect( card ).toHaveCSS( 'z-index', '2' );
		await expect( card ).toHaveCSS( 'order', '3' );
		await expect( card ).toHaveCSS(
			'background-image',
			`url("${ wp.url }/wp-content/uploads/kntnt-global-styles/dot.png")`
		);
		await expect(
			editor.preview.locator(
				'#wpadminbar, [href*="kntnt-global-styles.css"]'
			)
		).toHaveCount( 0 );
		await card.evaluate( ( element ) => element.classList.add( 'spare' ) );
		await expect( card ).toHaveCSS( 'top', '7px' );
	}

	const card = editor.preview.locator( '.card' );
	await editor.write(
		'.card { order: var(--from-php); color: green }\n@media (width < 500px) { .card { color: blue } }'
	);
	await expect( card ).toHaveCSS( 'color', GREEN );
	await expect( card ).toHaveCSS( 'z-index', '1' );
	release();
	await expect( editor.modal.getByText( 'No problems' ) ).toBeVisible();

	await button( page, 'Mobile' ).click();
	await expect( card ).toHaveCSS( 'color', BLUE );
	await editor.expectAccessible( 'screen-mobile', ROOT );
	await button( page, 'Desktop' ).click();
	await expect.poll( () => frameWidth( editor ) ).toBe( 1440 );
	await expect( page.getByTitle( 'Site preview' ) ).toBeInViewport( {
		ratio: 0.99,
	} );
	expect( wp.css() ).toBe( css );
} );

test( 'links, forms, redirects and scripts lead to pages with the draft, and never out of the site', async ( {
	wp,
	editor,
	page,
	context,
} ) => {
	wp.useClassicTheme();
	wp.addPlugin(
		`add_filter( 'kntnt-global-styles-minimize', fn ( $css ) => str_replace( 'BRAND', 'green', $css ) );
		add_action( 'template_redirect', function () {
			if ( isset( $_GET['moved'] ) ) { wp_redirect( home_url( '/?s=redirected' ) ); exit; }
			if ( isset( $_GET['count'] ) ) { update_option( 'views', get_option( 'views', 0 ) + 1 ); }
		} );
		add_action( 'wp_footer', fn () => print '<output>' . esc_html( $_POST['said'] ?? '' ) . '</output>' );`
	);
	const id = wp.addPost(
		html( `<a href="/?s=link&count" target="_blank">Link</a> <a href="/?moved">Moved</a> <a href="/wp-admin/">Admin</a> <a href="#end">Down</a>
		<form action="/"><input type="hidden" name="s" value="form"><button>Get</button></form>
		<form action="/?s=posted" method="post"><input type="hidden" name="said" value="Hello"><button>Post</button></form>
		<button onclick="location = '/?s=script'">Script</button> <button onclick="top.location = '/'">Break out</button><p id="end">End</p>` )
	);
	wp.setCss( 'body { color: red }' );
	await editor.openScreen( `/?p=${ id }` );
	const body = editor.preview.locator( 'body' );
	await expect( body ).toHaveCSS( 'color', RED );
	await editor.write( 'body { color: BRAND }' );
	await expect( body ).toHaveCSS( 'color', GREEN );

	for ( const [ name, path ] of [
		[ 'Link', '/?s=link&count' ],
		[ 'Moved', '/?s=redirected' ],
		[ 'Get', '/?s=form' ],
		[ 'Post', '/?s=posted' ],
		[ 'Script', '/?s=script' ],
	] ) {
		await editor.preview.getByText( name, { exact: true } ).click();
		await expect( address( page ) ).toHaveValue( path );
		await arrived( page );
		await expect( editor.preview.locator( 'output' ) ).toHaveText(
			name === 'Post' ? 'Hello' : ''
		);
		await expect( body, name ).toHaveCSS( 'color', GREEN );
		await expect( page ).toHaveURL(
			( url ) => url.searchParams.get( 'url' ) === path
		);
		await page.evaluate( () => window.history.back() );
		await expect( address( page ) ).toHaveValue( `/?p=${ id }` );
		await arrived( page );
	}
	expect( wp.site.php( "return (int) get_option( 'views' );" ) ).toBe( 1 );

	await editor.preview.getByText( 'Break out' ).click();
	await editor.preview.getByText( 'Down' ).click();
	await expect( editor.preview.locator( ':target' ) ).toHaveText( 'End' );
	await editor.preview.getByText( 'Admin', { exact: true } ).click();
	await expect( editor.notice( 'not a page of this site' ) ).toBeVisible();
	await goTo( page, '//elsewhere.test/' );
	await expect( address( page ) ).toHaveJSProperty(
		'validationMessage',
		'That is not a page of this site.'
	);
	await expect( body ).toHaveCSS( 'color', GREEN );
	expect( context.pages() ).toHaveLength( 1 );

	// Outside the frame, the same address gives the published page.
	const tab = await context.newPage();
	await tab.goto( `${ wp.url }/?p=${ id }&kntnt-global-styles-preview=1`, {
		waitUntil: 'commit',
	} );
	await expect( tab ).toHaveURL( `${ wp.url }/?p=${ id }` );
	await expect( tab.locator( 'body' ) ).toHaveCSS( 'color', RED );
} );

test( 'under a block theme the frame looks as the site does, also after core’s pagination', async ( {
	wp,
	editor,
	page,
	visitor,
} ) => {
	wp.addPost( '', {
		post_title: 'Oldest',
		post_date: '2000-01-01 00:00:00',
	} );
	const id = wp.addPost(
		`${ paragraph( 'One', 'card' ) }<!-- wp:query {"queryId":1,"query":{"perPage":1,"postType":"post","order":"asc","orderBy":"date","inherit":false},"enhancedPagination":true} --><div class="wp-block-query"><!-- wp:post-template --><!-- wp:post-title /--><!-- /wp:post-template --><!-- wp:query-pagination --><!-- wp:query-pagination-next /--><!-- /wp:query-pagination --></div><!-- /wp:query -->`,
		{ post_type: 'page' }
	);
	// These tie with the theme's and core's rules, so their place decides.
	wp.setCss(
		'body { color: red; order: 3 } h1, h2 { font-weight: 900 } .card { margin-block: 5px } .wp-block-post-title a { display: flex }'
	);
	await editor.openScreen( `/?page_id=${ id }` );
	await arrived( page );
	const frame = page.frame( { name: 'kntnt-global-styles' } );
	await visitor.setViewportSize(
		await frame.evaluate( () => ( {
			width: window.innerWidth,
			height: window.innerHeight,
		} ) )
	);
	await visitor.goto( `${ wp.url }/?page_id=${ id }` );
	expect( await looks( frame ) ).toEqual( await looks( visitor ) );

	await editor.write( 'body { color: green }' );
	await editor.preview.getByText( 'Next Page' ).click();
	await expect( editor.preview.getByText( 'Hello world' ) ).toHaveCSS(
		'color',
		GREEN
	);
	await expect( editor.preview.locator( 'body' ) ).toHaveCSS( 'order', '0' );
} );

test( 'an element is picked by pointer or keys, and its rules are edited or started', async ( {
	wp,
	editor,
	page,
} ) => {
	const id = wp.addPost(
		html(
			'<div class="shop"><a class="buy wp-elements-1f" href="/?s=gone" style="top:1px">Buy</a> <b class="price">Nine</b></div>'
		)
	);
	wp.setCss(
		'.buy { color: red; top: 2px }\n.buy:hover { color: blue }\n.other { color: red }\n'
	);
	await editor.openScreen( `/?p=${ id }` );
	const buy = editor.preview.getByText( 'Buy' );
	await expect( buy ).toHaveCSS( 'color', RED );
	await button( page, 'Pick an element' ).click();
	await buy.hover();
	await expect( page.locator( '.kntnt-global-styles-highlight' ) ).toHaveText(
		'a.buy'
	);
	await editor.expectAccessible( 'screen-picking', ROOT );
	await buy.click();
	await expect( editor.tab( 'Element' ) ).toHaveAttribute(
		'aria-selected',
		'true'
	);
	await expect( editor.rules ).toHaveCount( 2 );
	await expect( editor.rules.getByRole( 'listitem' ).last() ).toHaveText(
		'top Overridden by the element’s style attribute '
	);
	await expect( editor.modal.getByText( 'in 1 place' ) ).toBeVisible();
	await expect( editor.button( /wp-elements/ ) ).toHaveCount( 0 );
	await editor.button( ':hover' ).click();
	await expect( buy ).toHaveCSS( 'color', BLUE );
	await editor.expectAccessible( 'screen-element', ROOT );
	await editor.button( ':hover' ).click();
	await editor.rule( '.buy' ).getByText( 'red' ).dblclick();
	await page.keyboard.type( 'green' );
	await expect( buy ).toHaveCSS( 'color', GREEN );

	await button( page, 'Pick an element' ).focus();
	for ( const key of [
		'Enter',
		'ArrowUp',
		'Escape',
		'Enter',
		'ArrowRight',
		'Enter',
	] ) {
		await page.keyboard.press( key );
	}
	await expect(
		editor.modal.getByRole( 'group', { name: 'b.price' } )
	).toBeFocused();
	await editor.button( 'div.shop' ).press( 'Enter' );
	await editor.button( 'Start a rule for shop' ).press( 'Enter' );
	await expect( editor.rule( '.shop' ).getByRole( 'textbox' ) ).toBeFocused();
	await page.keyboard.type( 'order: 5;' );
	await expect( editor.preview.locator( '.shop' ) ).toHaveCSS( 'order', '5' );
	await editor.button( 'Publish CSS' ).click();
	await editor.expectPublished(
		'.buy { color: green; top: 2px }\n.buy:hover { color: blue }\n.other { color: red }\n\n.shop {\n\torder: 5;\n}\n'
	);

	await button( page, 'Pick an element' ).click();
	await editor.preview.locator( 'h1.wp-block-post-title' ).click();
	await editor.button( 'Start a rule for wp-block-post-title' ).click();
	await expect( editor.rule( 'h1.wp-block-post-title' ) ).toBeVisible();

	await buy.click();
	await expect( address( page ) ).toHaveValue( '/?s=gone' );
	await expect(
		editor.modal.getByText( 'Pick an element in the site preview' )
	).toBeVisible();
} );

test( 'leaving warns, a draft is offered again, a conflict is shown, and a rename reaches the frame', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.useClassicTheme();
	const id = wp.addPost( paragraph( 'One', 'card' ) );
	wp.setCss( '.card { color: red }' );
	await editor.openScreen( `/?p=${ id }` );
	const one = editor.preview.getByText( 'One', { exact: true } );
	await editor.write( '.card { color: green }' );
	const marked = editor.modal.locator( '.cm-merge-b .cm-lintRange' );
	const asked = [];
	page.on( 'dialog', ( dialog ) => {
		asked.push( dialog.type() );
		dialog.accept();
	} );
	await page.reload();
	expect( asked ).toEqual( [ 'beforeunload' ] );
	await expect( one ).toHaveCSS( 'color', RED );
	await editor.button( 'Restore CSS draft' ).click();
	await expect( one ).toHaveCSS( 'color', GREEN );

	wp.setCss( '.card { color: blue }' );
	await editor.button( 'Publish CSS' ).click();
	await expect( editor.button( 'Use their version' ) ).toBeVisible();
	await editor.expectAccessible( 'screen-conflict', ROOT );
	expect( wp.css() ).toBe( '.card { color: blue }' );
	await editor.button( 'Use my text' ).click();
	await editor.code.press( 'Control+End' );
	await page.keyboard.type( ' a{colr:red}' );
	await editor.tab( 'History' ).click();
	await expect( marked ).toHaveText( [ 'colr' ] );
	await editor.tab( 'Stylesheet' ).click();
	await editor.write( '.card { color: green }' );
	await editor.button( 'Publish CSS' ).click();
	await editor.expectPublished( '.card { color: green }' );

	await editor.tab( 'Classes' ).click();
	await expect( editor.button( 'card' ) ).toBeVisible();
	await editor.expectAccessible( 'screen-classes', ROOT );
	await editor.button( 'card' ).click();
	await editor.button( 'Rename' ).click();
	await editor.modal.getByLabel( 'New name' ).fill( 'tile' );
	await page.keyboard.press( 'Enter' );
	await editor.button( 'Rename' ).click();
	await expect( one ).toHaveClass( /\btile\b/ );
	await expect( one ).toHaveCSS( 'color', GREEN );
	await expect( editor.notice( 'Renamed “card” to “tile”' ) ).toBeVisible();
	await editor.tab( 'Optimize' ).click();
	await expect( editor.modal.getByRole( 'checkbox' ).first() ).toBeVisible();
	await editor.expectAccessible( 'screen-optimize', ROOT );
} );

test( 'a site that cannot be previewed is said to be so, and the editor still works', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.useClassicTheme();
	wp.addPlugin(
		`add_action( 'template_redirect', function () {
			match ( $_GET['s'] ?? '' ) {
				'deny' => header( 'X-Frame-Options: DENY' ),
				'policy' => header( "Content-Security-Policy: frame-ancestors 'none'" ),
				'bare' => add_action( 'wp_print_styles', fn () => wp_dequeue_style( 'kntnt-global-styles-global-styles' ) ),
				'strip' => isset( $_GET['kntnt-global-styles-preview'] ) && wp_safe_redirect( home_url( '/?s=strip' ) ),
				default => null,
			};
		} );`
	);
	await editor.openScreen( '/?s=deny' );
	await expect( editor.notice( 'cannot be shown in a frame' ) ).toBeVisible();
	await editor.write( 'body { color: red }' );
	await page.keyboard.press( 'Control+s' );
	await editor.expectPublished( 'body { color: red }' );
	await editor.expectAccessible( 'screen-refused', ROOT );
	for ( const [ name, message ] of [
		[ 'bare', 'does not show your text' ],
		[ 'policy', 'cannot be shown in a frame' ],
		[ 'strip', 'does not show your text' ],
	] ) {
		await goTo( page, `/?s=${ name }` );
		await expect( editor.notice( message ) ).toBeVisible();
		await button( page, 'Go to the front page' ).click();
		await expect( editor.notice( message ) ).toBeHidden();
		await expect( editor.preview.locator( 'body' ) ).toHaveCSS(
			'color',
			RED
		);
	}

	wp.addPlugin(
		"add_filter( 'option_home', fn () => 'https://www.example.test' );"
	);
	await editor.openScreen();
	await expect(
		editor.notice( 'another origin (https://www.example.test)' )
	).toBeVisible();
	await expect( page.getByTitle( 'Site preview' ) ).toHaveCount( 0 );
	await editor.write( 'body { color: green }' );
	await editor.expectAccessible( 'screen-other-origin', ROOT );
	await editor.button( 'Publish CSS' ).click();
	await editor.expectPublished( 'body { color: green }' );
} );

test( 'the toolbar, Site Health and the palette lead to the screen, for those who may use it', async ( {
	wp,
	editor,
	page,
	request,
} ) => {
	wp.useClassicTheme();
	const path = '/?s=a%26b+%C3%A5&x[]=1';
	await wp.logIn( page.request );
	await page.goto( wp.url + path );
	await page.screenshot( { path: '.cache/screens/toolbar.png' } );
	await page.getByRole( 'menuitem', { name: 'Edit Global Styles' } ).click();
	await expect( address( page ) ).toHaveValue( path );

	await page.setViewportSize( { width: 400, height: 800 } );
	await expect( editor.button( 'Dock to the side' ) ).toBeHidden();
	await expect( editor.button( 'Publish CSS' ) ).toBeInViewport();
	await editor.expectAccessible( 'screen-narrow', ROOT );
	await editor.tab( 'History' ).click();
	await page.setViewportSize( { width: 1360, height: 860 } );

	// Its later tests would ask other hosts, and the site itself.
	wp.addPlugin(
		"add_filter( 'site_status_tests', fn ( $tests ) => [ 'direct' => array_intersect_key( $tests['direct'], [ 'kntnt_global_styles' => 1 ] ), 'async' => [] ], 20 );"
	);
	await page.goto( `${ wp.url }/wp-admin/site-health.php` );
	await page.getByRole( 'button', { name: 'Passed tests' } ).click();
	await page.getByRole( 'button', { name: /global stylesheet/ } ).click();
	await page.screenshot( { path: '.cache/screens/site-health.png' } );
	await page.getByRole( 'link', { name: 'Edit Global Styles' } ).click();
	await expect( editor.code ).toBeFocused();

	// Before 6.9 only the block editors have a palette.
	if (
		wp.site.php(
			"return function_exists( 'wp_enqueue_command_palette_assets' );"
		)
	) {
		await page.goto( `${ wp.url }/wp-admin/users.php` );
		await page.keyboard.press( 'Control+k' );
		await page
			.getByRole( 'dialog' )
			.getByRole( 'combobox' )
			.fill( 'Global Style' );
		await page
			.getByRole( 'option', { name: 'Open Global Style Editor' } )
			.click();
		await expect( editor.code ).toBeFocused();
	}

	// The argument names a site, so that another one in a network is not given this one's text.
	expect(
		await (
			await page.request.get(
				`${ wp.url }/?kntnt-global-styles-preview=2`
			)
		).text()
	).not.toContain( '<meta name="kntnt' );

	await wp.logIn( request, 'editor' );
	expect( ( await request.get( wp.url + SCREEN ) ).status() ).toBe( 403 );
	for ( const other of [
		'/?kntnt-global-styles-preview=1',
		'/wp-admin/edit.php',
	] ) {
		expect(
			await ( await request.get( wp.url + other ) ).text()
		).not.toMatch( /page=kntnt-global-styles|<meta name="kntnt/ );
	}
	wp.addPlugin(
		"add_filter( 'map_meta_cap', fn ( $required, $name ) => 'kntnt_edit_global_styles' === $name ? [ 'edit_others_pages' ] : $required, 20, 2 );"
	);
	expect( await ( await request.get( wp.url + SCREEN ) ).text() ).toContain(
		'/js/screen.js'
	);
} );

test( 'the screen recovers from a failed start, and follows changes that were made elsewhere', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.useClassicTheme();
	wp.setCss( 'body { color: red }' );
	wp.site.php(
		"global $wpdb; $wpdb->query( \"UPDATE $wpdb->options SET option_value = REPLACE( option_value, 'red', 'tan' ) WHERE option_name = 'kntnt_global_styles'\" );"
	);
	await page.route( /v1(\/|%2F)stylesheet/, ( route ) => route.abort(), {
		times: 1,
	} );
	await wp.logIn( page.request );
	await page.goto( wp.url + SCREEN );
	await button( page, 'Try again' ).click();
	await expect( editor.code ).toContainText( 'tan' );
	expect( wp.file() ).toBe( 'body{color:tan}' );

	// A headless tab is never hidden, so it does not come back by itself.
	const comeBack = () =>
		page.evaluate( () =>
			document.dispatchEvent( new Event( 'visibilitychange' ) )
		);
	wp.setCss( 'body { color: blue }' );
	await comeBack();
	await expect( editor.preview.locator( 'body' ) ).toHaveCSS( 'color', BLUE );
	await expect( editor.status ).toHaveText( 'Published' );
} );
