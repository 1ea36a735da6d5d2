import { RED, expect, paragraph, test } from './support/fixtures';

const CSS =
	'/*\n@hint card | A padded box\n@hint 404\n@hint größe | Size\n*/\n.card { color: red }';

test( 'suggests hinted classes, in order and with descriptions, and filters them', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( CSS );
	wp.addPlugin(
		"add_filter( 'kntnt-global-styles-hints', fn ( $hints ) => $hints + [ 'themed' => '<b>From</b> the theme' ] );"
	);
	await editor.openPost( wp.addPost( paragraph( 'One' ) ) );
	await editor.select( 'One' );

	await page.getByRole( 'button', { name: 'Show suggestions' } ).click();
	await expect( editor.options ).toHaveText( [
		'card A padded box',
		'404',
		'größe Size',
		'themed <b>From</b> the theme',
	] );
	await page.keyboard.type( 'ca' );
	await expect( editor.options ).toHaveText( [ 'card A padded box' ] );
	await editor.options.click();

	await expect( editor.tokens ).toHaveText( [ 'card' ] );
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', RED );
	await page.getByRole( 'button', { name: 'Advanced' } ).click();
	await expect( page.getByLabel( 'HTML anchor' ) ).toBeVisible();
	await expect( page.getByLabel( 'Additional CSS class(es)' ) ).toBeHidden();
} );

test( 'takes typed and pasted names, removes them, and undoes one step at a time', async ( {
	wp,
	editor,
	page,
} ) => {
	await editor.openPost(
		wp.addPost( paragraph( 'One', 'is-style-text-subtitle' ) )
	);
	await editor.select( 'One' );
	await editor.field.focus();
	for ( const [ name, key ] of [
		[ 'x', 'Enter' ],
		[ 'grid-cols-[1fr,2fr]', 'Tab' ],
		[ '.z', 'Space' ],
		[ 'x', 'Enter' ],
	] ) {
		await page.keyboard.type( name );
		await page.keyboard.press( key );
	}
	await editor.paste( 'a b .c' );
	expect( await editor.classNames() ).toEqual( [
		'is-style-text-subtitle x grid-cols-[1fr,2fr] z a b c',
	] );

	await page.getByRole( 'button', { name: 'Remove z' } ).click();
	await page.keyboard.press( 'Backspace' );
	expect( await editor.classNames() ).toEqual( [
		'is-style-text-subtitle x grid-cols-[1fr,2fr] a b',
	] );

	for ( const expected of [ 'a b c', 'z a b c', 'z' ] ) {
		await editor.topButton( 'Undo' ).click();
		await expect
			.poll( () => editor.classNames() )
			.toEqual( [
				`is-style-text-subtitle x grid-cols-[1fr,2fr] ${ expected }`,
			] );
	}
} );

test( 'follows a third-party block’s support for className', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.addPlugin( `add_action( 'enqueue_block_editor_assets', fn () => wp_add_inline_script( 'wp-block-editor', "
		for ( const [ name, customClassName ] of [ [ 'with', true ], [ 'without', false ] ] ) {
			wp.blocks.registerBlockType( 'acme/' + name, { apiVersion: 3, title: name, supports: { customClassName }, edit: () => wp.element.createElement( 'p', wp.blockEditor.useBlockProps(), name ), save: () => null } );
		}" ) );` );
	await editor.openPost(
		wp.addPost( '<!-- wp:acme/with /--><!-- wp:acme/without /-->' )
	);
	await editor.select( 'with' );
	await editor.field.fill( 'mine' );
	await editor.block( 'without' ).click();
	await expect( editor.field ).toBeHidden();
	await expect( page.locator( '.block-editor-block-card' ) ).toContainText(
		'without'
	);
	expect( await editor.classNames() ).toEqual( [ 'mine', null ] );
} );

for ( const role of [ 'editor', 'author' ] ) {
	test( `lets an ${ role } apply classes, and offers no way to edit the CSS`, async ( {
		wp,
		editor,
		page,
	} ) => {
		wp.setCss( `${ CSS } /* private note */` );
		await editor.openPost(
			wp.addPost( paragraph( 'One' ), {
				post_author: wp.site.php(
					'return username_exists( $input );',
					role
				),
			} ),
			role
		);
		await editor.select( 'One' );
		await editor.field.press( 'ArrowDown' );
		await editor.field.press( 'Enter' );
		await expect( editor.block( 'One' ) ).toHaveCSS( 'color', RED );

		await page.keyboard.press( 'Control+Shift+G' );
		await editor.topButton( 'Options' ).click();
		await expect(
			page.getByRole( 'menuitem', { name: 'Preferences' } )
		).toBeVisible();
		await expect( page.getByText( 'Edit Global Styles' ) ).toHaveCount( 0 );
		expect(
			await page.evaluate( () =>
				wp.data
					.select( 'core/commands' )
					.getCommands()
					.filter( ( { name } ) => name.startsWith( 'kntnt' ) )
			)
		).toEqual( [] );
		expect( await page.content() ).not.toContain( 'private note' );
	} );
}

test( 'works in the site editor', async ( { wp, editor, page } ) => {
	wp.setCss( CSS );
	wp.addPost( paragraph( 'Blog' ), {
		post_type: 'wp_template',
		post_name: 'home',
		tax_input: { wp_theme: [ 'twentytwentyfive' ] },
	} );
	await editor.openSiteEditor();
	await editor.select( 'Blog' );
	await editor.field.fill( 'card' );
	await editor.field.press( 'Enter' );
	await expect( editor.block( 'Blog' ) ).toHaveCSS( 'color', RED );
	await expect( page.getByLabel( 'Additional CSS class(es)' ) ).toBeHidden();
} );
