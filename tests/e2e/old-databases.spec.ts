import { readFileSync, writeFileSync } from 'node:fs';
import { withMariaDb } from '../../tools/lib/services';
import { expect, test, withSite } from './support/fixtures';

const sql = ( wp, query ) =>
	wp.site.php( "return $GLOBALS['wpdb']->query( $input );", query );

test( 'a table that cannot hold a text keeps the earlier one, and the error says why', ( {
	request,
} ) =>
	withMariaDb( ( socket ) =>
		withSite( 'charsets', { socket }, async ( wp ) => {
			await wp.logIn( request );
			const rest = await wp.rest( request );
			const read = async ( route ) => ( await rest( route ) ).json();
			const save = async ( css ) =>
				(
					await rest( '/stylesheet', {
						css,
						version: ( await read( '/stylesheet' ) ).version,
					} )
				).json();
			const column = ( type ) =>
				sql(
					wp,
					`ALTER TABLE wp_options MODIFY option_value ${ type } NOT NULL`
				);

			column( 'LONGTEXT CHARACTER SET latin1' );
			expect( ( await save( 'a{content:"→"}' ) ).message ).toMatch(
				/“→”.*latin1/
			);
			const kept = 'a{content:"é"}';
			await save( kept );
			for ( const [ type, css, cause ] of [
				[
					'LONGTEXT CHARACTER SET latin1',
					'a{content:"→"}',
					/“→”.*latin1/,
				],
				[
					'LONGTEXT CHARACTER SET utf8mb3',
					'a{content:"🌿"}',
					/“🌿”.*utf8/,
				],
				[
					'TEXT CHARACTER SET utf8mb4',
					'a{top:0}'.repeat( 9000 ),
					/only 65,535 of/,
				],
			] ) {
				column( type );
				expect( ( await save( css ) ).message ).toMatch( cause );
				expect( [
					wp.css(),
					wp.file(),
					( await read( '/revisions' ) ).length,
				] ).toEqual( [ kept, kept, 1 ] );
			}

			const config = wp.site.path( 'wp-config.php' );
			sql( wp, 'DROP TABLE wp_kntnt_global_styles_usage' );
			sql( wp, 'CREATE USER limited@localhost' );
			sql(
				wp,
				'GRANT SELECT, INSERT, UPDATE, DELETE ON *.* TO limited@localhost'
			);
			writeFileSync(
				config,
				readFileSync( config, 'utf8' ).replace( '"root"', '"limited"' )
			);
			for ( const route of [ '/classes', '/index' ] ) {
				expect( ( await read( route ) ).message ).toMatch(
					/cannot be created.*CREATE privilege/
				);
			}
			expect(
				await (
					await request.get( `${ wp.url }/wp-admin/site-health.php` )
				).text()
			).toContain( 'CREATE privilege' );
			expect( await save( 'b{top:0}' ) ).toMatchObject( {
				css: 'b{top:0}',
			} );
		} )
	) );

test( 'the admin is told of a damaged stylesheet, and restores it with a click', async ( {
	wp,
	page,
} ) => {
	wp.setCss( 'a { top: 0 }' );
	sql(
		wp,
		"UPDATE wp_options SET option_value = SUBSTR(option_value, 1, 99) WHERE option_name = 'kntnt_global_styles'"
	);
	expect(
		wp.site.tryWp( [ 'kntnt-global-styles', 'rebuild' ] ).stderr
	).toContain( 'damaged' );
	await wp.logIn( page.request );
	await page.goto( `${ wp.url }/wp-admin/edit.php` );
	await expect( page.getByText( 'is damaged' ) ).toBeVisible();
	await page.screenshot( { path: '.cache/screens/damaged.png' } );
	await page.getByRole( 'link', { name: 'Restore revision 1' } ).click();
	await expect( page.getByText( 'is damaged' ) ).toBeHidden();
	expect(
		wp.site.php( "return get_option( 'kntnt_global_styles' )['css'];" )
	).toBe( 'a { top: 0 }' );
} );
