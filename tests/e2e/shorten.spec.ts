import { readFileSync } from 'node:fs';
import { cases, engine } from './support/engine';
import { GREEN, RED, expect, paragraph } from './support/fixtures';
import {
	FULL,
	LAST_REGION,
	VARIANT,
	awake,
	hints,
	html,
	link,
	test,
} from './support/optimized';

const CSS = `${ hints( [ 'tile', 'tile--raised', 'spare' ] ) }.tile { color: red } .tile.tile--raised { color: green } .spare { top: 0 }`;

for ( const prune of [ false, true ] ) {
	test( `the cases look and read the same${ prune ? ', with pruning too' : '' }`, async ( {
		wp,
		site,
	} ) => {
		wp.useClassicTheme();
		await site.set( { shorten: true, prune } );
		const id = wp.addPost( '' );
		const all = cases( 'rename' );
		const classes = engine(
			'array_keys( Selectors::count_classes( $input ) )',
			all.map( ( { css } ) => css )
		);
		for ( const [
			index,
			{ id: name, css, html: markup },
		] of all.entries() ) {
			wp.site.php(
				"wp_set_current_user( 1 ); wp_update_post( wp_slash( $input['post'] ) ); Kntnt\\Global_Styles\\Plugin::set_css( $input['css'] );",
				{
					css: hints( classes[ index ] ) + css,
					post: { ID: id, post_content: html( markup ) },
				}
			);
			await site.rest( '/optimize/map', undefined, 'DELETE' );
			await site.open( `/?p=${ id }` );
			await site.expectSame( name );
			const [ on, off ] = await site.both( ( page ) =>
				page.locator( 'main' ).innerHTML()
			);
			expect( on === off, `${ name } has a short name` ).toBe(
				name === 'class-word-and-exact-value-selectors'
			);
		}
	} );
}

test( 'core’s navigation overlay, lightbox and pagination work the same', async ( {
	wp,
	site,
} ) => {
	wp.site.write(
		'wp-content/uploads/dot.svg',
		'<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100"><rect width="200" height="100"/></svg>'
	);
	const older = wp.addPost( '', {
		post_title: 'Older',
		post_date: '2001-01-01 00:00:00',
	} );
	wp.addPost( '', {
		post_title: 'Oldest',
		post_date: '2000-01-01 00:00:00',
	} );
	wp.addPlugin(
		`add_filter( 'post_class', fn ( $all, $own, $id ) => [ ...$all, 'tile', ${ older } === $id ? 'tile--raised' : 'plain' ], 10, 3 );`
	);
	wp.addPlugin( LAST_REGION );
	const id = wp.addPost(
		`<!-- wp:navigation {"overlayMenu":"always","className":"tile","ariaLabel":"Mine"} --><!-- wp:navigation-link {"label":"Inside","url":"/","className":"tile tile--raised"} /--><!-- /wp:navigation -->
		<!-- wp:image {"lightbox":{"enabled":true},"className":"framed"} --><figure class="wp-block-image framed"><img src="/wp-content/uploads/dot.svg" alt="Dot"/></figure><!-- /wp:image -->
		<!-- wp:query {"queryId":1,"query":{"perPage":1,"postType":"post","order":"asc","orderBy":"date","inherit":false},"enhancedPagination":true} --><div class="wp-block-query"><!-- wp:post-template --><!-- wp:post-title /--><!-- /wp:post-template --><!-- wp:query-pagination --><!-- wp:query-pagination-next /--><!-- /wp:query-pagination --></div><!-- /wp:query -->`,
		{ post_type: 'page' }
	);
	wp.setCss(
		`${ hints( [ 'is-menu-open', 'active', 'framed' ] ) }${ CSS } .is-menu-open .tile { outline: 3px solid } .active .framed { color: green }`
	);
	await site.set( { shorten: true, prune: true } );
	await site.open( `/?page_id=${ id }` );
	await expect( site.on.locator( '.tile' ) ).toHaveCount( 0 );

	await site.both( async ( page ) => {
		await awake( page );
		await expect( page.locator( '.lightbox-trigger' ) ).toHaveAttribute(
			'style',
			/top/
		);
		await page
			.getByRole( 'navigation', { name: 'Mine' } )
			.getByRole( 'button', { name: /menu/i } )
			.first()
			.click();
		await expect(
			page.getByRole( 'link', { name: 'Inside' } )
		).toBeFocused();
	} );
	await site.expectSame( 'overlay' );
	await site.both( async ( page ) => {
		await page.keyboard.press( 'Escape' );
		await page.getByRole( 'img', { name: 'Dot' } ).first().click();
		await expect(
			page.locator( '.wp-lightbox-overlay.active' )
		).toBeFocused();
		await expect(
			page.locator( '.wp-lightbox-overlay img' ).last()
		).toHaveCSS( 'color', GREEN );
		// The image counts as hovered until the browser notices the overlay above it.
		await page.mouse.move( 0, 0 );
		await expect( page.locator( '.lightbox-trigger' ) ).toHaveCSS(
			'opacity',
			'0'
		);
	} );
	await site.expectSame( 'lightbox' );
	await site.both( async ( page ) => {
		await page.reload();
		await awake( page );
		await page.evaluate( () => ( window.isSameDocument = true ) );
		await page.getByRole( 'link', { name: 'Next Page' } ).click();
		await expect( page.getByText( 'Older', { exact: true } ) ).toHaveCSS(
			'color',
			GREEN
		);
		// Core announces the page through a module that it imports only now. On a slow server
		// it announces the wait too, and either message may come last.
		const announcement = page.locator( '#a11y-speak-polite' );
		await expect( announcement ).not.toBeEmpty();
		await announcement.evaluate( ( region ) => region.remove() );
		expect( await page.evaluate( () => window.isSameDocument ) ).toBe(
			true
		);
	} );
	await site.expectSame( 'pagination' );
} );

test( 'only visitors’ class attributes change, and late real names render right', async ( {
	wp,
	site,
	request,
} ) => {
	const markup =
		'<p class="tile" id="tile" title="tile">A tile</p><textarea><p class="tile"></textarea>';
	const id = wp.addPost( html( markup ) );
	wp.setCss( CSS );
	await site.set( { shorten: true } );
	expect( ( await site.fetch( `/?p=${ id }` ) ).text ).toContain(
		markup.replace( 'class="tile"', 'class="a"' )
	);
	expect( await site.css( `/?p=${ id }` ) ).toBe(
		'.a{color:red}.a.b{color:green}.c{top:0}'
	);
	expect( ( await site.fetch( '/?feed=rss2' ) ).text ).toContain(
		'<p class="tile" id'
	);
	expect(
		JSON.parse(
			( await site.fetch( `/?rest_route=/wp/v2/posts/${ id }` ) ).text
		).content.rendered
	).toContain( '<p class="tile" id' );

	const asAdmin = await (
		await request.get( `${ wp.url }/?p=${ id }` )
	).text();
	expect( asAdmin ).toContain( '<p class="tile" id' );
	const asVisitor = /href='([^']+)'>View with short class names/
		.exec( asAdmin )[ 1 ]
		.replaceAll( '&#038;', '&' );
	expect(
		await ( await request.get( wp.url + asVisitor ) ).text()
	).toContain( '<p class="a" id' );

	await site.open( `/?p=${ id }` );
	await site.both( ( page ) =>
		page
			.locator( '#tile' )
			.evaluate( ( element ) => element.classList.add( 'tile--raised' ) )
	);
	await expect( site.on.locator( '#tile' ) ).toHaveCSS( 'color', GREEN );
	await site.expectSame();
} );

test( 'a page that depends on a name, or uses a short one, gets real names, and the class is then kept', async ( {
	wp,
	site,
} ) => {
	wp.site.write( 'wp-content/uploads/theme.css', '@import "more.css";' );
	wp.site.write( 'wp-content/uploads/more.css', '.in-file { top: 0 }' );
	const extras = {
		'in-file': `<link rel="stylesheet" href="${ wp.url }/wp-content/uploads/theme.css">`,
		'in-style': '<style>.in-style { top: 0 }</style>',
		'in-script': '<script>document.querySelector( ".in-script" )</script>',
		'in-data': '<b data-target=".in-data"></b>',
		'by-part': '<style>[class$=part] { top: 0 }</style>',
		clash: '<b class="F"></b>',
	};
	wp.addPlugin(
		`add_action( 'wp_footer', fn () => print json_decode( '${ JSON.stringify( extras ) }', true )[ $_GET['extra'] ?? '' ] ?? '' );`
	);
	const names = [ ...Object.keys( extras ), 'free', 'excluded', 'alignwide' ];
	const path = `/?p=${ wp.addPost( paragraph( 'One', names.join( ' ' ) ) ) }`;
	wp.setCss(
		`${ hints( names ) }.${ names.join( ',.' ) },.unhinted { top: 0 }`
	);
	await site.set( { shorten: true, exclude: [ 'exclu*' ] } );
	for ( const extra of Object.keys( extras ) ) {
		expect(
			await site.fetch( `${ path }&extra=${ extra }` ),
			extra
		).toEqual( {
			href: expect.stringMatching( FULL ),
			text: expect.stringContaining( names.join( ' ' ) ),
		} );
		site.cron();
		expect(
			( await site.fetch( `${ path }&extra=${ extra }` ) ).href,
			extra
		).toMatch( VARIANT );
	}
	const outcome = Object.fromEntries(
		( await site.report() ).names.map( ( row ) => [
			row.name,
			row.short || row.reason,
		] )
	);
	expect( outcome ).toMatchObject( {
		free: 'g',
		'in-file': 'Another stylesheet mentions it.',
		'in-script': expect.stringContaining( 'mentions it' ),
		clash: expect.stringContaining( '“f” turned out to be in use' ),
		excluded: 'It is excluded or safelisted.',
		alignwide: 'It is one of WordPress’s own names.',
		unhinted: 'It has no hint.',
	} );
} );

test( 'code gets the page’s names, in PHP and in the browser, also on a page that falls back', async ( {
	wp,
	site,
} ) => {
	wp.addPlugin( `add_action( 'wp_enqueue_scripts', fn () => wp_enqueue_script( 'kntnt-global-styles-class-names' ) );
		add_action( 'wp_footer', fn () => print '<p id=mine class="' . Kntnt\\Global_Styles\\Plugin::class_names( 'tile  other' ) . '">' . ( isset( $_GET['depend'] ) ? '<style>.spare {}</style>' : '' ) );` );
	const path = `/?p=${ wp.addPost( paragraph( 'One', 'tile tile--raised' ) ) }`;
	wp.setCss( CSS );
	await site.set( { shorten: true } );
	await site.open( path );
	await site.expectSame();
	await expect( site.on.locator( '#mine' ) ).toHaveAttribute(
		'class',
		'a  other'
	);
	expect(
		await site.both( ( page ) =>
			page.evaluate( () =>
				window.kntntGlobalStyles.classNames(
					'tile constructor tile--raised'
				)
			)
		)
	).toEqual( [ 'a constructor b', 'tile constructor tile--raised' ] );

	await site.both( ( page ) => page.goto( `${ wp.url }${ path }&depend` ) );
	await expect( site.on.locator( '.a.tile--raised' ) ).toHaveCSS(
		'color',
		GREEN
	);
	await expect( site.on.locator( '#mine' ) ).toHaveCSS( 'color', RED );
	await expect( link( site.on ) ).toHaveCount( 1 );
} );

test( 'the map is exported and imported by WP-CLI, and cached pages outlive a reset', async ( {
	wp,
	site,
} ) => {
	const map = ( ...args ) =>
		wp.site.wp( 'kntnt-global-styles', 'map', ...args );
	const path = `/?p=${ wp.addPost( paragraph( 'One', 'tile' ) ) }`;
	wp.setCss( CSS );
	await site.set( { shorten: true } );
	wp.site.write( 'cached.html', ( await site.fetch( path ) ).text );
	const reversed = map( 'export', '--reverse' );
	expect( JSON.parse( reversed ) ).toEqual( {
		a: 'tile',
		b: 'tile--raised',
		c: 'spare',
	} );

	await site.set( { prefix: 'x-' } );
	map( 'reset', '--yes' );
	expect( await site.css( path ) ).toMatch( /^\.x-a\{/ );
	await site.on.goto( `${ wp.url }/cached.html` );
	await expect( site.on.locator( '.a' ) ).toHaveCSS( 'color', RED );

	map(
		'import',
		wp.site.write( 'map.json', `\uFEFF${ reversed }` ),
		'--reverse'
	);
	expect(
		wp.site.wp( 'kntnt-global-styles', 'names', '--field=short' )
	).toBe( 'a\nb\nc\n' );
} );

test( 'the Optimize tab switches, reports, refuses and exports', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( `${ CSS } .unhinted { top: 0 }` );
	await editor.openPost( wp.addPost( paragraph( 'One', 'tile' ) ) );
	await editor.openModal();
	await editor.tab( 'Optimize' ).click();
	const toggle = ( name ) => editor.modal.getByRole( 'checkbox', { name } );
	await toggle( 'Drop unused CSS' ).click();
	await expect(
		editor.modal
			.getByRole( 'row', { name: /^Optimized/ } )
			.getByRole( 'cell' )
			.first()
	).toHaveText( `${ '.tile{color:red}'.length }` );

	await editor.modal.getByLabel( 'Safelist', { exact: true } ).fill( '/(/' );
	await editor.button( 'Save settings' ).click();
	await expect(
		editor.modal.getByText(
			/not a valid regular expression: .*missing closing parenthesis/
		)
	).toBeVisible();
	await editor.modal
		.getByLabel( 'Safelist', { exact: true } )
		.fill( 'spare\n' );
	await editor.button( 'Save settings' ).click();
	await editor.modal.getByText( 'Dropped selectors: 2' ).click();
	await expect(
		editor.modal
			.getByRole( 'table', { name: 'Dropped selectors' } )
			.getByRole( 'cell' )
	).toHaveText( [ '.tile.tile--raised', '.unhinted' ] );

	await toggle( 'Shorten class names' ).click();
	const rows = editor.modal
		.getByRole( 'table', { name: 'Short names' } )
		.locator( 'tbody tr' );
	await expect( rows ).toHaveText( [
		'tilea',
		'tile--raisedb',
		/^spare.*safelisted/,
		/^unhinted.*no hint/,
	] );
	await editor.expectAccessible( 'optimize' );

	const upload = ( text ) =>
		editor.modal.locator( 'input[type=file]' ).setInputFiles( {
			name: 'map.json',
			mimeType: 'application/json',
			buffer: Buffer.from( text ),
		} );
	await upload( '{ "tile": "ads" }' );
	await expect(
		editor.modal.getByText( /entry “tile” is refused/ )
	).toBeVisible();
	await upload( '{ "tile": "mine" }' );
	await expect( rows.first() ).toHaveText( 'tilemine' );
	const download = page.waitForEvent( 'download' );
	await editor.button( 'Export, import or reset the map' ).click();
	await page.getByRole( 'menuitem', { name: 'Export the map' } ).click();
	expect(
		JSON.parse( readFileSync( await ( await download ).path(), 'utf8' ) )
	).toEqual( { tile: 'mine', 'tile--raised': 'a' } );
	await expect( editor.block( 'One' ) ).toHaveClass( /\btile\b/ );
} );
