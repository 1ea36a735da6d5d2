import { BLUE, GREEN, RED, expect, paragraph, test } from './support/fixtures';

test( 'a draft replaces the published CSS in the canvas, through every view', async ( {
	wp,
	editor,
	page,
} ) => {
	const published = '.card { color: red; border-top: 9px solid }';
	wp.setCss( published );
	await editor.openPost(
		wp.addPost( paragraph( 'One', 'card' ), { post_type: 'page' } )
	);
	const block = editor.block( 'One' );
	await expect( block ).toHaveCSS( 'border-top-width', '9px' );

	const draft =
		'/* @hint fresh | New */ .card { color: green; background: url(img/a.png) } button { color: blue !important }';
	await editor.draft( draft );
	const expectDraft = async () => {
		await expect( block ).toHaveCSS( 'color', GREEN );
		await expect( block ).toHaveCSS( 'border-top-width', '0px' );
	};
	await expectDraft();
	await expect( block ).toHaveCSS(
		'background-image',
		`url("${ wp.url }/wp-content/uploads/kntnt-global-styles/img/a.png")`
	);
	await expect( editor.topButton( 'Save' ) ).not.toHaveCSS( 'color', BLUE );
	expect( wp.css() ).toBe( published );

	await editor.select( 'One' );
	await editor.field.press( 'ArrowDown' );
	await expect( editor.options ).toHaveText( [ 'fresh New' ] );

	for ( const device of [ 'Mobile', 'Desktop' ] ) {
		await page.evaluate(
			( type ) => wp.data.dispatch( 'core/editor' ).setDeviceType( type ),
			device
		);
		await expectDraft();
	}
	await page.keyboard.press( 'Control+Shift+Alt+M' );
	await page.getByRole( 'button', { name: 'Exit code editor' } ).click();
	await expectDraft();
	await page.evaluate( () =>
		wp.data.dispatch( 'core/editor' ).setRenderingMode( 'template-locked' )
	);
	await editor.topButton( 'Zoom Out' ).click();
	await expect( editor.topButton( 'Zoom Out' ) ).toHaveAttribute(
		'aria-pressed',
		'true'
	);
	await expectDraft();

	await editor.openModal();
	expect( await editor.text() ).toBe( draft );
} );

test( 'a draft reaches pattern previews', async ( { wp, editor, page } ) => {
	wp.setCss( '.card { color: red }' );
	wp.addPost( paragraph( 'In a pattern', 'card' ), {
		post_type: 'wp_block',
	} );
	await editor.openPost( wp.addPost( paragraph( 'One' ) ) );
	await editor.draft( '.card { color: green }' );
	await editor.topButton( 'Block Inserter' ).click();
	await page.getByRole( 'tab', { name: 'Patterns' } ).click();
	await page.getByRole( 'tab', { name: 'My patterns' } ).click();
	await expect(
		page
			.frameLocator( '.block-editor-block-preview__content iframe' )
			.getByText( 'In a pattern' )
	).toHaveCSS( 'color', GREEN );
} );

test( 'our rules come after the theme’s in both editors, as for visitors', async ( {
	wp,
	editor,
	visitor,
} ) => {
	// The theme sets this property with the same specificity.
	wp.setCss( 'h1 { font-weight: 900 }' );
	const id = wp.addPost(
		'<!-- wp:heading {"level":1} --><h1 class="wp-block-heading">Heavy</h1><!-- /wp:heading -->'
	);
	await visitor.goto( `${ wp.url }/?p=${ id }` );
	await expect( visitor.getByText( 'Heavy' ) ).toHaveCSS(
		'font-weight',
		'900'
	);
	await editor.openPost( id );
	await expect( editor.block( 'Heavy' ) ).toHaveCSS( 'font-weight', '900' );
	await editor.openSiteEditor();
	await expect( editor.block( 'Blog' ) ).toHaveCSS( 'font-weight', '900' );
	await editor.draft( 'h1 { font-weight: 100 }' );
	await expect( editor.block( 'Blog' ) ).toHaveCSS( 'font-weight', '100' );
} );

test( 'the canvas shows what the minimize filter makes, with theme styles off too', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.addPlugin(
		"add_filter( 'kntnt-global-styles-minimize', fn ( $css ) => strtr( $css, [ 'BRAND' => 'red', 'ACCENT' => 'blue' ] ) );"
	);
	wp.setCss( '.card { color: BRAND } }' );
	await editor.openPost( wp.addPost( paragraph( 'One', 'card' ) ) );
	await page.evaluate( () =>
		wp.data
			.dispatch( 'core/preferences' )
			.set( 'core/edit-post', 'themeStyles', false )
	);
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', RED );
	await editor.draft( '.card { color: ACCENT }' );
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', BLUE );
} );

test( 'a post editor with an old block, which may have no iframe, is styled and its frame is not', async ( {
	wp,
	editor,
} ) => {
	wp.useClassicTheme();
	wp.addPlugin(
		`add_action( 'enqueue_block_editor_assets', fn () => wp_add_inline_script( 'wp-blocks', "wp.blocks.registerBlockType( 'acme/old', { title: 'Old', edit: () => 'Old', save: () => null } );" ) );`
	);
	await editor.openPost(
		wp.addPost( `${ paragraph( 'One', 'card' ) }<!-- wp:acme/old /-->` )
	);
	await editor.draft(
		'.card { color: green } button, body { color: blue !important }'
	);
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', GREEN );
	await expect( editor.topButton( 'Save' ) ).not.toHaveCSS( 'color', BLUE );
} );
