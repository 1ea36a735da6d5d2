import { GREEN, expect, paragraph, test } from './support/fixtures';

const css = ( n ) => `.card::after { content: "\\201C <b> ${ n }" }`;

test( 'the main job: write CSS, pick a class, publish, and see it as a visitor', async ( {
	wp,
	editor,
	page,
	visitor,
} ) => {
	await editor.visit( 'post-new.php' );
	await editor.canvas.getByRole( 'textbox', { name: 'Add title' } ).click();
	await page.keyboard.type( 'Title\nHello' );
	await editor.draft( '/* @hint card | A card */\n.card { color: green; }' );
	await editor.select( 'Hello' );
	await editor.field.fill( 'ca' );
	await editor.options.click();
	await editor.topButton( 'Publish' ).click();
	await page
		.getByRole( 'region', { name: 'Editor publish' } )
		.getByRole( 'button', { name: 'Publish', exact: true } )
		.click();
	await editor.expectPublished(
		'/* @hint card | A card */\n.card { color: green; }'
	);

	await visitor.goto(
		await page.evaluate(
			() => wp.data.select( 'core/editor' ).getCurrentPost().link
		)
	);
	await expect( visitor.getByText( 'Hello', { exact: true } ) ).toHaveCSS(
		'color',
		GREEN
	);
	expect( wp.file() ).toBe( '.card{color:green}' );
	expect( await visitor.content() ).not.toContain(
		'plugins/kntnt-global-styles'
	);
} );

for ( const [ status, button ] of [
	[ 'publish', 'Save' ],
	[ 'draft', 'Save draft' ],
] ) {
	test( `“${ button }” and Ctrl+S publish a draft when nothing else changed; autosave and preview do not`, async ( {
		wp,
		editor,
		page,
	} ) => {
		await editor.openPost(
			wp.addPost( paragraph( 'One' ), { post_status: status } )
		);
		await editor.draft( css( 1 ) );
		await editor.topButton( button ).click();
		await editor.expectPublished( css( 1 ) );

		await editor.draft( css( 2 ) );
		await editor.block( 'One' ).fill( 'Changed' );
		await page.evaluate( () =>
			wp.data.dispatch( 'core/editor' ).autosave()
		);
		await editor.block( 'Changed' ).fill( 'Previewed' );
		await editor.topButton( 'View' ).click();
		const popup = page.waitForEvent( 'popup' );
		await page
			.getByRole( 'menuitem', { name: /Preview in new tab/ } )
			.click();
		await expect(
			( await popup ).getByText( 'Previewed', { exact: true } )
		).toBeVisible();
		expect( wp.css() ).toBe( css( 1 ) );

		await page.keyboard.press( 'Control+s' );
		await editor.expectPublished( css( 2 ) );
		expect(
			await page.evaluate( () =>
				wp.data.select( 'core/editor' ).isEditedPostDirty()
			)
		).toBe( false );
	} );
}

test( 'the site editor publishes a draft in one click, and leaves the theme’s template alone', async ( {
	wp,
	editor,
	page,
} ) => {
	const customised = () =>
		wp.site.php(
			"return count( get_posts( [ 'post_type' => 'wp_template' ] ) );"
		);
	await editor.openSiteEditor();
	await editor.draft( css( 1 ) );
	await editor.topButton( 'Save' ).click();
	await editor.expectPublished( css( 1 ) );
	await editor.draft( css( 2 ) );
	await page.keyboard.press( 'Control+s' );
	await editor.expectPublished( css( 2 ) );
	expect( customised() ).toBe( 0 );

	await editor.draft( css( 3 ) );
	await editor.block( 'Blog' ).click();
	await editor.block( 'Blog' ).fill( 'News' );
	await editor.topButton( 'Save' ).click();
	await editor.expectPublished( css( 3 ) );
	expect( customised() ).toBe( 1 );
} );

test( 'the save panel publishes a draft along with other changes', async ( {
	wp,
	editor,
	page,
} ) => {
	await editor.openPost( wp.addPost( paragraph( 'One' ) ) );
	await page.evaluate( async () => {
		await wp.data.resolveSelect( 'core' ).getEntityRecord( 'root', 'site' );
		wp.data
			.dispatch( 'core' )
			.editEntityRecord( 'root', 'site', undefined, {
				title: 'Renamed',
			} );
	} );
	await editor.draft( css( 1 ) );
	await editor.topButton( 'Save' ).click();
	await page.locator( '.editor-entities-saved-states__save-button' ).click();
	await editor.expectPublished( css( 1 ) );
} );

test( 'a failed save shows the cause and keeps the draft; leaving warns', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( css( 0 ) );
	wp.addPlugin(
		"add_filter( 'kntnt-global-styles-pre-save', fn ( $css ) => get_option( 'broken', true ) ? throw new Exception( 'No <i>room</i>' ) : $css );"
	);
	await editor.openPost( wp.addPost( paragraph( 'One' ) ) );
	await editor.openModal();
	await editor.write( '' );
	await editor.button( 'Publish CSS' ).click();
	await expect(
		editor.modal.getByText( /not published.*No <i>room<\/i>/ )
	).toBeVisible();
	await editor.button( 'Cancel' ).click();
	await editor.topButton( 'Save' ).click();
	await expect(
		editor.notice( /not published.*No <i>room<\/i>/ )
	).toBeVisible();
	expect( wp.css() ).toBe( css( 0 ) );

	const dialog = page.waitForEvent( 'dialog' );
	await page.close( { runBeforeUnload: true } );
	expect( ( await dialog ).type() ).toBe( 'beforeunload' );
	await ( await dialog ).dismiss();

	wp.site.php( "add_option( 'broken', 0 );" );
	await editor.topButton( 'Save' ).click();
	await editor.expectPublished( '' );
	await expect( editor.notice( 'not published' ) ).toBeHidden();
} );
