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
	await expect( editor.saveRow( 'Global Styles stylesheet' ) ).toBeChecked();
	await editor.confirmSave();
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

test( 'the post goes to the server as it would without us, with a class that was only typed', async ( {
	wp,
	editor,
	page,
} ) => {
	const id = wp.addPost( paragraph( 'One' ) );
	await editor.openPost( id );
	await editor.draft( css( 1 ) );
	await editor.select( 'One' );
	await editor.field.fill( 'card' );
	const request = page.waitForRequest(
		( each ) =>
			each.method() === 'POST' &&
			decodeURIComponent( each.url() ).includes( `/wp/v2/posts/${ id }` )
	);
	await page.keyboard.press( 'Control+s' );
	expect( Object.keys( ( await request ).postDataJSON() ).sort() ).toEqual( [
		'content',
		'id',
	] );
	await editor.expectPublished( css( 1 ) );
	expect( wp.content( id ) ).toBe( paragraph( 'One', 'card' ) );
} );

test( 'a post that fails to save, or goes to the trash, does not publish the draft', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.addPlugin(
		"add_filter( 'rest_pre_insert_post', fn () => new WP_Error( 'no', 'Refused', [ 'status' => 400 ] ) );"
	);
	await editor.openPost( wp.addPost( paragraph( 'One' ) ) );
	await editor.draft( css( 1 ) );
	await editor.topButton( 'Save' ).click();
	await expect( editor.notice( 'Updating failed' ) ).toBeVisible();
	expect( wp.css() ).toBe( '' );

	page.on( 'dialog', ( dialog ) => dialog.dismiss() );
	await page.evaluate( () => wp.data.dispatch( 'core/editor' ).trashPost() );
	expect( wp.css() ).toBe( '' );
} );

test( 'a second Ctrl+S waits for the first, and the modal’s footer tells how far they are', async ( {
	wp,
	editor,
	page,
} ) => {
	await editor.openPost( wp.addPost( paragraph( 'One' ) ) );
	await editor.openModal();
	await expect( editor.status ).toHaveText( 'Published' );
	await page.keyboard.type( '/* one' );
	await expect( editor.status ).toHaveText( 'Draft' );

	const release = await editor.hold( '/stylesheet' );
	await page.keyboard.press( 'Control+s' );
	await expect( editor.status ).toHaveText( 'Publishing…' );
	await page.keyboard.type( ' two */' );
	await page.keyboard.press( 'Control+s' );
	await page.keyboard.type( ' three' );
	release();
	await expect( editor.status ).toHaveText( 'Draft' );
	await expect.poll( () => wp.css() ).toBe( '/* one two */' );

	await page.keyboard.press( 'Control+s' );
	await expect( editor.status ).toHaveText( 'Published' );
	expect( wp.css() ).toBe( '/* one two */ three' );
} );
