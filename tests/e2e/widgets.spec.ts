import { rmSync } from 'node:fs';
import { BLUE, GREEN, RED, expect, paragraph, test } from './support/fixtures';
import { roomy, siteStyles, tryMove } from './support/moves';

test.beforeEach( ( { wp } ) => {
	wp.useClassicTheme();
	wp.setCss( '/* @hint card */ .card { color: red }' );
	wp.site.php(
		"update_option( 'widget_block', [ 2 => [ 'content' => $input ], '_multiwidget' => 1 ] ); update_option( 'theme_switched', false ); wp_set_sidebars_widgets( [ 'sidebar-1' => [ 'block-2' ] ] );",
		paragraph( 'Widget' )
	);
} );

test( 'the widget editor applies classes and drafts, and keeps them off the admin screen', async ( {
	wp,
	editor,
	page,
	visitor,
} ) => {
	wp.site.write(
		'wp-content/uploads/other.css',
		'button { letter-spacing: 7px !important }'
	);
	await editor.visit( 'widgets.php' );
	await editor.select( 'Widget' );
	await editor.field.fill( 'card' );
	await editor.field.press( 'Enter' );
	await expect( editor.block( 'Widget' ) ).toHaveCSS( 'color', RED );
	await page.getByRole( 'button', { name: 'Advanced' } ).click();
	await expect( page.getByLabel( 'Additional CSS class(es)' ) ).toBeHidden();

	const css =
		'@import "../other.css"; div { .card { color: green } } button { color: blue !important }';
	await editor.draft( css );
	await expect( editor.block( 'Widget' ) ).toHaveCSS( 'color', GREEN );
	await expect( editor.topButton( 'Update' ) ).not.toHaveCSS( 'color', BLUE );
	expect(
		await page.evaluate( () =>
			[ ...document.querySelectorAll( 'style' ) ]
				.filter( ( style ) =>
					style.textContent.includes( 'other.css' )
				)
				.map( ( style ) =>
					[ ...style.sheet.cssRules ].some(
						( rule ) => rule instanceof window.CSSImportRule
					)
				)
		)
	).toEqual( [ false ] );

	await editor.topButton( 'Update' ).click();
	await editor.expectPublished( css );
	await visitor.goto( wp.url );
	await expect( visitor.getByText( 'Widget', { exact: true } ) ).toHaveClass(
		/card/
	);

	await editor.draft( '' );
	await expect( editor.block( 'Widget' ) ).not.toHaveCSS( 'color', GREEN );
	await page.getByRole( 'button', { name: 'Publish the draft' } ).click();
	await editor.expectPublished( '' );
} );

test( 'the Customizer’s widget editor has the panel and the modal', async ( {
	wp,
	editor,
	page,
} ) => {
	await wp.logIn( page.request );
	await page.goto(
		`${ wp.url }/wp-admin/customize.php?autofocus[section]=sidebar-widgets-sidebar-1`
	);
	await page
		.locator( '#customize-controls' )
		.getByText( 'Widget', { exact: true } )
		.click();
	await page
		.getByRole( 'toolbar', { name: 'Block tools' } )
		.getByRole( 'button', { name: 'Options' } )
		.click();
	await page.getByRole( 'menuitem', { name: 'Show more settings' } ).click();
	await editor.field.fill( 'card' );
	await editor.field.press( 'Enter' );
	await expect(
		page
			.frameLocator( '#customize-preview iframe' )
			.last()
			.locator( 'aside .card' )
	).toHaveCSS( 'color', RED );

	await page.getByRole( 'button', { name: 'Edit Global Styles' } ).click();
	await editor.write( '.card { color: green }' );
	await editor.button( 'Publish CSS' ).click();
	await editor.expectPublished( '.card { color: green }' );

	const publish = page.locator( '#save' );
	await publish.click();
	await expect( publish ).toHaveValue( 'Published' );
	await page.getByRole( 'button', { name: 'Edit Global Styles' } ).click();
	await editor.write( '.card { color: blue }' );
	await editor.button( 'Update Preview' ).click();
	await expect( publish ).toHaveValue( 'Publish' );
	await expect(
		page
			.locator( '#customize-controls' )
			.getByText( 'visitors do not see yet' )
	).toBeVisible();
	await page.screenshot( { path: '.cache/screens/customizer.png' } );
	await publish.click();
	await editor.expectPublished( '.card { color: blue }' );
	await expect( publish ).toHaveValue( 'Published' );
} );

test( 'a widget that fails to save does not publish the draft', async ( {
	wp,
	editor,
} ) => {
	const refusal = wp.addPlugin(
		"add_filter( 'rest_dispatch_request', fn ( $result, $request ) => 'GET' !== $request->get_method() && str_starts_with( $request->get_route(), '/wp/v2/widgets' ) ? new WP_Error( 'no', 'Refused', [ 'status' => 500 ] ) : $result, 10, 2 );"
	);
	const before = wp.css();
	await editor.visit( 'widgets.php' );
	await editor.block( 'Widget' ).click();
	await editor.block( 'Widget' ).fill( 'Changed' );
	await editor.draft( '.a {}' );
	await editor.topButton( 'Update' ).click();
	await expect( editor.notice( /error|could not/i ) ).toBeVisible();
	await editor.openModal();
	await expect( editor.status ).toHaveText( 'Draft' );
	expect( wp.css() ).toBe( before );

	rmSync( refusal );
	await editor.button( 'Cancel' ).click();
	await editor.block( 'Changed' ).fill( 'Again' );
	await editor.topButton( 'Update' ).click();
	await editor.expectPublished( '.a {}' );
} );

test( 'a widget’s styles move to a class that holds against the theme’s rules for widgets', async ( {
	wp,
	editor,
	page,
	visitor,
} ) => {
	wp.setCss( '.widget p { padding-top: 1px }' );
	wp.site.php(
		"update_option( 'widget_block', [ 2 => [ 'content' => $input ], '_multiwidget' => 1 ] );",
		'<!-- wp:paragraph {"style":{"spacing":{"padding":{"top":"9px"}}}} --><p style="padding-top:9px">Widget</p><!-- /wp:paragraph -->'
	);
	await editor.visit( 'widgets.php' );
	await editor.select( 'Widget' );
	await page
		.getByRole( 'button', { name: 'Move styles to a class' } )
		.click();
	await page.getByLabel( 'Class name' ).fill( 'roomy' );
	await page.keyboard.press( 'Enter' );
	await expect( editor.block( 'Widget' ) ).toHaveClass( /roomy/ );
	await editor.topButton( 'Update' ).click();
	await expect
		.poll( () => wp.file() )
		.toContain( '.roomy.roomy{padding-top:9px}' );
	await visitor.goto( wp.url );
	await expect( visitor.locator( '.widget .roomy:not([style])' ) ).toHaveCSS(
		'padding-top',
		'9px'
	);
} );

test( 'in the Customizer a move is tried with the widget as it is edited', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.addPlugin( siteStyles( 'aside .widget p { margin-top: 1px }' ) );
	await wp.logIn( page.request );
	await page.goto(
		`${ wp.url }/wp-admin/customize.php?autofocus[section]=sidebar-widgets-sidebar-1`
	);
	await page
		.locator( '#customize-controls' )
		.getByText( 'Widget', { exact: true } )
		.waitFor();
	await page.evaluate(
		( content ) =>
			window.wp.data
				.dispatch( 'core/block-editor' )
				.insertBlocks( window.wp.blocks.parse( content ) ),
		roomy( 'New' )
	);
	await expect(
		( await tryMove( editor, 'New' ) ).locator( 'pre' )
	).toContainText( '.name.name {' );
} );
