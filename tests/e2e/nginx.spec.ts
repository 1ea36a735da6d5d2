import { readFileSync, rmSync } from 'node:fs';
import { Editor } from './support/editor';
import { GREEN, expect, paragraph, test, withSite } from './support/fixtures';
import { FULL, Optimized, VARIANT, link } from './support/optimized';
import { FILE } from './support/wordpress';

test( 'on nginx with PHP-FPM: the main job, the gzipped twin, and work after the response', ( {
	page,
	visitor,
} ) =>
	withSite( 'nginx', { nginx: true }, async ( wp ) => {
		wp.addUsers();
		const id = wp.addPost( paragraph( 'One' ) );
		const editor = new Editor( page, wp );
		const css =
			'/* @hint card */ .card { color: green } .late { color: red }';
		await editor.openPost( id );
		await editor.draft( css );
		await editor.select( 'One' );
		await editor.field.fill( 'card' );
		await page.keyboard.press( 'Control+s' );
		await editor.expectPublished( css );
		await visitor.goto( `${ wp.url }/?p=${ id }` );
		await expect( visitor.getByText( 'One', { exact: true } ) ).toHaveCSS(
			'color',
			GREEN
		);

		const file = await visitor.request.get(
			await link( visitor ).getAttribute( 'href' )
		);
		expect( [ await file.text(), file.headers() ] ).toMatchObject( [
			wp.file(),
			{
				'content-type': 'text/css',
				'content-encoding': 'gzip',
				'content-length': `${ readFileSync( wp.site.path( `${ FILE }.gz` ) ).length }`,
			},
		] );

		const site = new Optimized(
			wp,
			await wp.rest( page.request ),
			visitor,
			page
		);
		await site.rest( '/index', {} );
		await site.set( { prune: true } );
		// The rebuild waits for as long as this file is there, so a visitor who waited for it would get no answer.
		const gate = wp.site.write( 'gate', '' );
		wp.addPlugin( `add_action( 'wp_footer', fn () => print( '<i class="late"></i>' ) );
			add_filter( 'kntnt-global-styles-safelist', function ( $lines ) {
				while ( did_action( 'shutdown' ) && ! doing_action( 'shutdown' ) && file_exists( '${ gate }' ) ) {
					usleep( 10000 );
				}
				return $lines;
			} );` );
		expect( ( await site.fetch( '/' ) ).href ).toMatch( FULL );
		expect( ( await site.fetch( '/' ) ).href ).toMatch( FULL );
		rmSync( gate );
		await expect
			.poll( async () => ( await site.fetch( '/' ) ).href )
			.toMatch( VARIANT );
		expect( await site.css( '/' ) ).toContain( '.late' );
		expect(
			wp.site.php(
				"return wp_next_scheduled( 'kntnt_global_styles_optimize' );"
			)
		).toBe( false );
	} ) );
