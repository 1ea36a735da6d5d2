import { existsSync, rmSync } from 'node:fs';
import { ZIP } from '../../tools/lib/package';
import { filesIn } from '../../tools/lib/shell';
import { RED, expect, test, withSite } from './support/fixtures';

test( 'the zip installs, works unbuilt, keeps its data when deactivated and removes it when deleted', ( {
	page,
} ) =>
	withSite( 'install', {}, async ( wp ) => {
		const folder = wp.site.path( 'wp-content/plugins/kntnt-global-styles' );
		const options = () =>
			wp.site.php(
				`global $wpdb; return $wpdb->get_col( "SELECT option_name FROM $wpdb->options WHERE option_name LIKE '%kntnt%' OR option_value LIKE '%kntnt_global_styles_index%'" );`
			);
		wp.setCss( 'body { color: red !important }' );
		expect(
			filesIn( folder ).filter(
				( file ) =>
					! /^(classes\/.*\.php|(js|css)\/[\w.-]+\.(js|css|php)|js\/licenses\.txt|languages\/.*|[\w-]+\.php|LICENSE|readme\.txt|wpml-config\.xml)$/.test(
						file
					)
			)
		).toEqual( [] );

		const scripts = filesIn( folder ).filter( ( file ) =>
			file.endsWith( '.php' )
		);
		expect( scripts ).toContain( 'uninstall.php' );
		for ( const file of scripts ) {
			const answer = await page.request.get(
				`${ wp.url }/wp-content/plugins/kntnt-global-styles/${ file }`
			);
			expect(
				[ answer.status(), await answer.text() ],
				`${ file } does nothing when it is requested`
			).toEqual( [ 200, '' ] );
		}

		rmSync( `${ folder }/js`, { recursive: true } );
		await wp.logIn( page.request );
		await page.goto( wp.url );
		await expect( page.locator( 'body' ) ).toHaveCSS( 'color', RED );
		await page.goto( `${ wp.url }/wp-admin/edit.php` );
		await expect( page.getByText( 'npm run build' ) ).toBeVisible();

		wp.site.wp( 'plugin', 'deactivate', 'kntnt-global-styles' );
		expect( options() ).toContain( 'kntnt_global_styles' );
		expect( wp.file() ).toBe( 'body{color:red!important}' );

		const theirs = {
			core: { openPanels: [ 'post-status' ], note: 'C:\\' },
			'kntnt-global-styles-extra': { on: true },
		};
		wp.site.php(
			"update_user_meta( 1, 'wp_persisted_preferences', wp_slash( $input ) );",
			{
				core: {
					...theirs.core,
					openPanels: [
						'kntnt-global-styles/body-classes',
						'post-status',
					],
				},
				'kntnt-global-styles': { dock: 'side' },
				'kntnt-global-styles-extra': { on: true },
			}
		);
		wp.site.wp( 'plugin', 'uninstall', 'kntnt-global-styles' );
		expect(
			wp.site.php(
				"return get_user_meta( 1, 'wp_persisted_preferences', true );"
			)
		).toEqual( theirs );
		expect( options() ).toEqual( [] );
		expect(
			existsSync(
				wp.site.path( 'wp-content/uploads/kntnt-global-styles' )
			)
		).toBe( false );

		await page.goto( `${ wp.url }/wp-admin/plugin-install.php?tab=upload` );
		await page.locator( '#pluginzip' ).setInputFiles( ZIP );
		await page.getByRole( 'button', { name: 'Install Now' } ).click();
		await page.getByRole( 'link', { name: 'Activate Plugin' } ).click();
		await expect( page.getByText( 'Plugin activated.' ) ).toBeVisible();
		expect( wp.css() ).toBe( '' );
	} ) );
