import { readFileSync, readdirSync, rmSync, utimesSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { FRAMEWORKS } from '../../tools/lib/corpus';
import { cases } from './support/engine';
import { GREEN, RED, expect, paragraph } from './support/fixtures';
import { FULL, VARIANT, html, link, ownLinks, test } from './support/optimized';

const CSS = '.used { color: red } .late { color: green } .never { top: 0 }';
const FOLDER = 'wp-content/uploads/kntnt-global-styles';

test( 'the cases look the same, also when hovered and clicked', async ( {
	wp,
	site,
} ) => {
	wp.useClassicTheme();
	await site.set( { prune: true } );
	const id = wp.addPost( '' );
	for ( const { id: name, css, html: markup } of cases( 'prune' ) ) {
		wp.site.php(
			"wp_set_current_user( 1 ); wp_update_post( wp_slash( $input['post'] ) ); Kntnt\\Global_Styles\\Plugin::set_css( $input['css'] );",
			{ css, post: { ID: id, post_content: html( markup ) } }
		);
		await site.open( `/?p=${ id }` );
		expect( await site.css( `/?p=${ id }` ), name ).not.toContain(
			'really-unused'
		);
		await site.expectSame( name );
		await site.both( ( page ) =>
			page.locator( 'main [class]' ).last().click( { force: true } )
		);
		await site.expectSame( `${ name }, clicked` );
	}
} );

for ( const [ framework, isClassic ] of [
	[ 'Bootstrap', false ],
	[ 'Bulma', true ],
] ) {
	test( `${ framework } under a ${ isClassic ? 'classic' : 'block' } theme looks the same on every kind of page`, async ( {
		wp,
		site,
	} ) => {
		if ( isClassic ) {
			wp.useClassicTheme();
		}
		const id = wp.addPost(
			html(
				readFileSync(
					`tests/fixtures/pages/${ framework }.html`,
					'utf8'
				)
			)
		);
		wp.setCss( FRAMEWORKS[ framework ]() );
		await site.set( { prune: true } );
		const lists = [];
		site.on.on(
			'request',
			( request ) =>
				request.url().endsWith( '.json' ) && lists.push( request.url() )
		);
		for ( const path of [
			'/?cat=1',
			'/?s=hello',
			'/?p=999999',
			`/?p=${ id }`,
		] ) {
			await site.open( path );
			await site.expectSame( path );
		}
		const { text } = await site.fetch( `/?p=${ id }` );
		expect( ( await site.css( `/?p=${ id }` ) ).length ).toBeLessThan(
			wp.file().length / 2
		);
		expect(
			gzipSync(
				/<script[^>]*styles-guard.*?<\/script>/s.exec( text )[ 0 ]
			).length
		).toBeLessThanOrEqual( 1000 );
		expect( lists, 'core’s own scripts fetch no list' ).toEqual( [] );

		const add = ( name ) =>
			site.both( ( page ) =>
				page
					.locator( '.card' )
					.evaluate(
						( card, added ) => card.classList.add( added ),
						name
					)
			);
		await add( 'is-of-no-stylesheet' );
		await expect.poll( () => lists.length ).toBeGreaterThan( 0 );
		await expect( ownLinks( site.on ) ).toHaveCount( 1 );
		await add( 'p-5' );
		await expect( site.on.locator( '.card' ) ).toHaveCSS(
			'padding-top',
			isClassic ? '24px' : '48px'
		);
		await site.expectSame( 'after a script' );
	} );
}

test( 'the server guard serves the full stylesheet, learns, and then writes nothing', async ( {
	wp,
	site,
} ) => {
	wp.addPlugin( `add_action( 'wp_footer', fn () => print '<p class="' . esc_attr( $_GET['extra'] ?? '' ) . '">' );
		add_filter( 'query', function ( $query ) { file_put_contents( ABSPATH . 'queries.log', "$query\n", FILE_APPEND ); return $query; } );` );
	const path = `/?p=${ wp.addPost( paragraph( 'One', 'used' ) ) }`;
	wp.setCss( CSS );
	expect( ( await site.fetch( path ) ).text ).not.toContain( 'styles-guard' );
	await site.set( { prune: true } );
	const first = await site.fetch( path );
	expect( await site.css( path ) ).toBe( '.used{color:red}' );

	expect( await site.fetch( `${ path }&extra=late+junk` ) ).toEqual( {
		href: expect.stringMatching( FULL ),
		text: expect.not.stringContaining( 'styles-guard' ),
	} );
	site.cron();
	expect( await site.css( `${ path }&extra=late` ) ).toBe(
		'.used{color:red}.late{color:green}'
	);
	expect(
		wp.site.php(
			"return get_option( 'kntnt_global_styles_learned' )['used'];"
		)
	).toEqual( { late: true } );

	const queries = async ( headers ) => {
		wp.site.write( 'queries.log', '' );
		await site.on.request.get(
			`${ wp.url }${ path }&extra=late+other-junk`,
			{ headers }
		);
		return readFileSync( wp.site.path( 'queries.log' ), 'utf8' );
	};
	expect( await queries( {} ) ).toBe( await queries( { 'X-Plain': '1' } ) );

	await site.rest( '/optimize/learned', undefined, 'DELETE' );
	expect( ( await site.fetch( path ) ).href ).toBe( first.href );
} );

test( 'scripts, templates and the safelist keep their classes', async ( {
	wp,
	site,
} ) => {
	wp.site.write(
		'wp-content/uploads/app.js',
		'var names = [ "in-file", "md:flex", "size-" + 1 ];'
	);
	wp.addPlugin( `add_action( 'wp_enqueue_scripts', function () {
			wp_enqueue_script( 'app', content_url( 'uploads/app.js' ), [], '1' );
			wp_add_inline_script( 'app', 'var name = "in-page";' );
			Kntnt\\Global_Styles\\Plugin::declare_classes( 'declared' );
		} );
		add_filter( 'kntnt-global-styles-safelist', fn ( $list ) => [ ...$list, 'filtered' ] );` );
	const kept = [
		'in-file',
		'md\\:flex',
		'size-9',
		'in-page',
		'declared',
		'filtered',
		'named',
		'pre-x',
		're7',
		'is-opened',
		'chained',
		'commented',
	];
	const rules = ( names ) =>
		names.map( ( name ) => `.${ name }{top:0}` ).join( '' );
	const path = `/?p=${ wp.addPost( paragraph( 'One', 'drawer' ) ) }`;
	wp.setCss(
		rules( [ ...kept, 'is-stuck', 'never' ] ).replace(
			'.commented',
			'/* @keep */ $&'
		)
	);
	await site.set( {
		prune: true,
		safelist: [
			'named',
			'pre-*',
			'/^re\\d$/',
			'drawer -> is-opened',
			'is-opened -> chained',
			'absent -> is-stuck',
		],
	} );
	await site.open( path );
	expect( await site.css( path ) ).toBe( rules( kept ) );

	wp.site.write( 'wp-content/uploads/app.js', 'var name = "never";' );
	expect( ( await site.fetch( path ) ).href ).toMatch( FULL );
} );

test( 'the browser guard switches in place; cached pages outlive saves, and their files 30 days', async ( {
	wp,
	site,
} ) => {
	wp.addPlugin(
		"add_action( 'wp_head', fn () => print '<style>.late { border: 0 }</style>', 999 ); add_filter( 'wp_inline_script_attributes', fn ( $all ) => $all + [ 'nonce' => 'abc' ] );"
	);
	const path = `/?p=${ wp.addPost( paragraph( 'One', 'used' ) ) }`;
	wp.setCss( `${ CSS } .late { border: 5px solid }` );
	await site.set( { prune: true } );
	const cached = await site.fetch( path );
	expect( cached.text ).toMatch( /<script[^>]*styles-guard[^>]*nonce="abc"/ );
	wp.site.write( 'cached.html', cached.text );
	wp.setCss( `${ CSS } .late { border: 5px solid } .used { top: 1px }` );
	expect( ( await site.fetch( path ) ).href ).not.toBe( cached.href );

	await site.on.goto( `${ wp.url }/cached.html` );
	await expect( site.on.getByText( 'One', { exact: true } ) ).toHaveCSS(
		'color',
		RED
	);
	await expect( link( site.on ) ).toHaveAttribute( 'href', cached.href );
	await site.on.evaluate( () =>
		document.body.insertAdjacentHTML(
			'beforeend',
			'<div><p class="late">Late</p></div>'
		)
	);
	await expect( site.on.getByText( 'Late', { exact: true } ) ).toHaveCSS(
		'color',
		GREEN
	);
	await expect( site.on.getByText( 'Late', { exact: true } ) ).toHaveCSS(
		'border-top-width',
		'0px'
	);

	const statusAfter = async ( days ) => {
		const then = Date.now() / 1000 - days * 86400;
		readdirSync( wp.site.path( FOLDER ) ).forEach( ( file ) =>
			utimesSync( wp.site.path( FOLDER, file ), then, then )
		);
		await site.set( {} );
		return [
			( await site.on.request.get( cached.href ) ).ok(),
			await site.css( path ),
		];
	};
	expect( await statusAfter( 29 ) ).toEqual( [
		true,
		'.used{color:red}.used{top:1px}',
	] );
	expect( await statusAfter( 31 ) ).toEqual( [
		false,
		'.used{color:red}.used{top:1px}',
	] );
	await site.on.reload();
	await expect( site.on.getByText( 'One', { exact: true } ) ).toHaveCSS(
		'color',
		RED
	);
} );

test( 'when unsure, the full stylesheet is served', async ( { wp, site } ) => {
	wp.site.write( 'no-doctype.php', '<html><?php wp_head(); ?></html>' );
	const doubts = {
		buffer: "add_filter( 'wp_should_output_buffer_template_for_enhancement', '__return_false', 99 )",
		type: "add_action( 'wp_head', fn () => headers_sent() || header( 'Content-Type: text/plain' ) )",
		filter: "add_filter( 'kntnt-global-styles-safelist', '__return_null' )",
		quirks: "add_filter( 'template_include', fn () => ABSPATH . 'no-doctype.php' )",
		cut: "add_action( 'wp_footer', fn () => exit )",
	};
	wp.addPlugin(
		Object.entries( doubts )
			.map(
				( [ name, code ] ) =>
					`if ( isset( $_GET['${ name }'] ) ) { ${ code }; }`
			)
			.join( '\n' )
	);
	wp.setCss( CSS );
	await site.set( { prune: true } );
	expect( ( await site.fetch( '/' ) ).href ).toMatch( VARIANT );
	for ( const name of Object.keys( doubts ) ) {
		expect( ( await site.fetch( `/?${ name }` ) ).href, name ).toMatch(
			FULL
		);
	}
	expect( wp.site.takeLog() ).toContain(
		'kntnt-global-styles-safelist returned null'
	);

	rmSync( wp.site.path( FOLDER ), { recursive: true } );
	expect(
		( await site.fetch( '/' ) ).href,
		'a node without the files'
	).toMatch( FULL );
	expect( ( await site.fetch( '/' ) ).href ).toMatch( VARIANT );

	wp.site.php(
		"( new Kntnt\\Global_Styles\\Services( '' ) )->index()->restart();"
	);
	expect( ( await site.fetch( '/' ) ).href, 'an unfinished index' ).toMatch(
		FULL
	);
	await site.rest( '/index', {} );
	expect( ( await site.fetch( '/' ) ).href ).toMatch( VARIANT );
} );

test( 'WP-CLI reports, and prints what some pages need', async ( {
	wp,
	site,
} ) => {
	wp.addPost( paragraph( 'One', 'used' ) );
	wp.setCss( CSS );
	const { before, after, dropped } = await site.report();
	expect( [ before.raw, after.raw, dropped ] ).toEqual( [
		wp.file().length,
		'.used{color:red}'.length,
		[ '.late', '.never' ],
	] );
	expect(
		JSON.parse(
			wp.site.wp( 'kntnt-global-styles', 'prune', '--format=json' )
		)
	).toMatchObject( { before, after, dropped } );
	const pages = [
		wp.site.write( 'a.html', '<p class=late>' ),
		wp.site.write( 'b.html', '<script>"never"</script>' ),
	];
	expect(
		wp.site.wp(
			'kntnt-global-styles',
			'prune',
			...pages.map( ( page ) => `--html=${ page }` )
		)
	).toBe( '.late{color:green}.never{top:0}\n' );
} );
