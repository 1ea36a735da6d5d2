import { expect, test } from './support/fixtures';

const ROW = 'Global Styles stylesheet';

const templates = ( wp ) =>
	wp.site.php(
		"return array_column( get_posts( [ 'post_type' => 'wp_template' ] ), 'post_content' );"
	);

const renameSite = ( page, title ) =>
	page.evaluate( async ( text ) => {
		await wp.data.resolveSelect( 'core' ).getEntityRecord( 'root', 'site' );
		wp.data
			.dispatch( 'core' )
			.editEntityRecord( 'root', 'site', undefined, { title: text } );
	}, title );

test( 'the stylesheet has its own row in the save panel, and the theme’s template is left alone', async ( {
	wp,
	editor,
	page,
} ) => {
	const title = () => wp.site.php( "return get_option( 'blogname' );" );
	await editor.openSiteEditor();
	await editor.draft( '.a {}' );
	await renameSite( page, 'First' );
	await editor.topButton( 'Save' ).click();
	await expect( editor.saveRow( ROW ) ).toBeChecked();
	await expect( editor.saveRow( 'Blog Home' ) ).toHaveCount( 0 );
	await page.screenshot( { path: '.cache/screens/save-panel.png' } );
	await editor.saveRow( ROW ).uncheck();
	await editor.confirmSave();
	await expect( editor.notice( 'Site updated' ) ).toBeVisible();
	expect( [ title(), wp.css() ] ).toEqual( [ 'First', '' ] );

	await renameSite( page, 'Second' );
	await editor.topButton( 'Save' ).click();
	await editor.confirmSave();
	await editor.expectPublished( '.a {}' );
	await expect.poll( title ).toBe( 'Second' );
	await expect( editor.topButton( 'Save' ) ).toBeDisabled();

	await editor.draft( '.b {}' );
	await page.keyboard.press( 'Control+s' );
	await editor.expectPublished( '.b {}' );
	expect( templates( wp ) ).toEqual( [] );
} );

test( 'an undone edit of a template is saved along with a draft', async ( {
	wp,
	editor,
} ) => {
	await editor.openSiteEditor();
	const heading = editor.canvas.locator( 'h1' );
	await heading.click();
	await heading.fill( 'Undone' );
	await editor.topButton( 'Save' ).click();
	await expect( editor.notice( 'Template updated' ) ).toBeVisible();
	expect( templates( wp ).join() ).toContain( 'Undone' );

	await editor.draft( '.a {}' );
	// Core makes one or two undo steps of an edit, by how soon it is saved.
	const hasEdit = () =>
		editor.page.evaluate( () =>
			window.wp.data
				.select( 'core/editor' )
				.getEditedPostContent()
				.includes( 'Undone' )
		);
	while ( await hasEdit() ) {
		await editor.topButton( 'Undo' ).click();
	}
	await expect( heading ).toHaveText( 'Blog' );
	await editor.topButton( 'Save' ).click();
	await editor.confirmSave();
	await editor.expectPublished( '.a {}' );
	await expect.poll( () => templates( wp ).join() ).not.toContain( 'Undone' );

	await editor.draft( '.b {}' );
	await heading.fill( 'News' );
	await editor.page.keyboard.press( 'Control+s' );
	await editor.expectPublished( '.b {}' );
	expect( templates( wp ).join() ).toContain( 'News' );
} );

test( 'outside the edit mode, a draft, a failure and a backup are all in sight', async ( {
	wp,
	editor,
	page,
} ) => {
	page.on( 'dialog', ( dialog ) => dialog.accept() );
	wp.addPlugin(
		"add_filter( 'kntnt-global-styles-pre-save', fn ( $css ) => str_contains( $css, 'bad' ) ? throw new Exception( 'No room' ) : $css );"
	);
	await editor.visit( 'site-editor.php' );
	await editor.draft( '.bad {}' );
	await page.getByRole( 'button', { name: /^Review 1 change/ } ).click();
	await editor.confirmSave();
	await expect( editor.notice( /not published.*No room/ ) ).toBeVisible();
	await expect( editor.notice( 'Site updated' ) ).toBeHidden();
	await page.screenshot( { path: '.cache/screens/site-failure.png' } );

	await page.reload();
	await editor.ready();
	await page.getByRole( 'button', { name: 'Restore CSS draft' } ).click();
	expect( await editor.text() ).toBe( '.bad {}' );
} );
