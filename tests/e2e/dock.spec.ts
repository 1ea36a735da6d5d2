import { BLUE, GREEN, RED, expect, paragraph, test } from './support/fixtures';

/** Notes each colour that an element has at a paint. */
async function recordColours( locator ) {
	await locator.evaluate( ( element ) => {
		const view = element.ownerDocument.defaultView;
		element.colours = new Set();
		( function note() {
			element.colours.add( view.getComputedStyle( element ).color );
			view.requestAnimationFrame( note );
		} )();
	} );
	return () => locator.evaluate( ( element ) => [ ...element.colours ] );
}

test( 'the canvas follows each key without the server, and nothing else flickers', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( '.one { color: red }\n\n.two { color: blue }\n/* End */' );
	await editor.openPost(
		wp.addPost( paragraph( 'One', 'one' ) + paragraph( 'Two', 'two' ) )
	);
	await editor.openDock();
	const colours = await recordColours( editor.block( 'Two' ) );
	const release = await editor.hold( '/preview' );

	await page.keyboard.press( 'ArrowDown' );
	for ( const piece of [
		'.o',
		'ne { ',
		'background: url(a',
		'.png); content: "x',
		'"; /* no',
		'te */ color: green',
	] ) {
		await editor.paste( piece );
		await page.evaluate(
			() => new Promise( window.requestAnimationFrame )
		);
	}
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', GREEN );
	await expect( editor.block( 'One' ) ).toHaveCSS(
		'background-image',
		`url("${ wp.url }/wp-content/uploads/kntnt-global-styles/a.png")`
	);
	const own = await recordColours( editor.block( 'One' ) );
	release();
	await editor.answered();
	// The server finds the open brace, and the checker the missing semicolon.
	await expect( editor.button( '2 problems' ) ).toBeVisible();
	expect( await own() ).toEqual( [ GREEN ] );
	expect( await colours() ).toEqual( [ BLUE ] );
} );

test( 'what a site’s filter makes stays while other rules are typed', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.useClassicTheme();
	wp.addPlugin(
		"add_filter( 'kntnt-global-styles-minimize', fn ( $css ) => strtr( $css, [ 'BRAND' => 'blue' ] ) );"
	);
	wp.setCss( '.two { color: BRAND }\n' );
	await editor.openPost(
		wp.addPost( paragraph( 'One', 'one' ) + paragraph( 'Two', 'two' ) )
	);
	await editor.openDock( 'bottom' );
	const colours = await recordColours( editor.block( 'Two' ) );
	const release = await editor.hold( '/preview' );
	await page.keyboard.press( 'Control+End' );
	await editor.paste( '.one { color: red; background: BRAND }' );
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', RED );
	release();
	await expect( editor.block( 'One' ) ).toHaveCSS( 'background-color', BLUE );
	expect( await colours() ).toEqual( [ BLUE ] );
} );

test( 'docked, the editor works beside it, and keys act on the side that has the focus', async ( {
	wp,
	editor,
	page,
} ) => {
	const id = wp.addPost( paragraph( 'One', 'card' ) );
	await editor.openPost( id );
	await editor.select( 'One' );
	const panel = page.locator( '.kntnt-global-styles-panel' );
	await expect( editor.field ).toBeInViewport();
	expect( ( await panel.boundingBox() ).height ).toBeLessThanOrEqual( 130 );
	await editor.openDock();
	await expect( editor.code ).toBeFocused();
	await editor.paste( `.card { color: red } /* ${ 'long '.repeat( 40 ) }*/` );
	expect(
		await editor.code.evaluate( ( { scrollWidth } ) => scrollWidth )
	).toBeLessThan( 400 );

	// The inspector gives way, and a panel that is asked for sends the dock to the bottom meanwhile.
	const canvasWidth = () =>
		editor.canvas.evaluate(
			( body ) => body.ownerDocument.defaultView.innerWidth
		);
	await expect( panel ).toBeHidden();
	expect( await canvasWidth() ).toBeGreaterThan( 782 );
	const dock = await editor.dock.boundingBox();
	await editor.expectAccessible( 'dock' );
	await editor.topButton( 'Settings' ).click();
	await expect( editor.field ).toBeInViewport();
	expect( await editor.dock.boundingBox() ).toMatchObject( { width: 1366 } );
	expect( await canvasWidth() ).toBeGreaterThan( 782 );
	await editor.topButton( 'Settings' ).click();
	await expect.poll( () => editor.dock.boundingBox() ).toEqual( dock );

	// Undo in the dock leaves the post, and Undo in the canvas leaves the CSS.
	await editor.block( 'One' ).fill( 'Edited' );
	await page.keyboard.press( 'Control+Shift+G' );
	await expect( editor.code ).toBeFocused();
	await page.keyboard.press( 'Control+z' );
	await page.keyboard.press( 'Control+z' );
	await expect( editor.block( 'Edited' ) ).not.toHaveCSS( 'color', RED );
	await editor.paste( '.card { color: green }' );
	await page.keyboard.press( 'Control+s' );
	await editor.expectPublished( '.card { color: green }' );
	expect( wp.content( id ) ).toContain( 'One' );
	await editor.write( '.card { color: blue }' );
	await editor.block( 'Edited' ).click();
	await page.keyboard.press( 'Control+z' );
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', BLUE );
	await page.keyboard.press( 'Control+s' );
	await editor.expectPublished( '.card { color: blue }' );
	await editor.write( '.card { color: red }' );
	await editor.topButton( 'Save' ).click();
	await editor.expectPublished( '.card { color: red }' );

	const handle = editor.dock.getByRole( 'separator' );
	await handle.press( 'ArrowLeft' );
	expect( ( await editor.dock.boundingBox() ).width ).toBe( dock.width + 20 );
	await editor.button( 'Dock to the bottom' ).click();
	const low = await editor.dock.boundingBox();
	expect( low.width ).toBe( 1366 );
	await page.mouse.move( 600, low.y + 2 );
	await page.mouse.down();
	await page.mouse.move( 600, low.y - 98, { steps: 3 } );
	await page.mouse.up();
	await page.reload();
	await editor.ready();
	await editor.openModal();
	expect( await editor.dock.boundingBox() ).toMatchObject( {
		width: 1366,
		height: low.height + 100,
	} );

	// Back in the modal, Cancel takes back only what is typed there.
	await editor.write( '.card { color: green }' );
	await editor.button( 'Dock to the bottom' ).click();
	await expect( editor.code ).toBeFocused();
	await editor.write( '' );
	await editor.button( 'Cancel' ).click();
	await page.getByRole( 'button', { name: 'Discard changes' } ).click();
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', GREEN );
} );

test( 'docks in the site editor, right to left too, and leaves with its edit mode', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.addPlugin(
		"add_filter( 'gettext_with_context', fn ( $text, $original, $context ) => 'text direction' === $context ? 'rtl' : $text, 10, 3 );"
	);
	await page.setViewportSize( { width: 1920, height: 1000 } );
	await editor.openSiteEditor();
	await editor.block( 'Blog' ).click();
	await editor.openDock();
	await editor.paste(
		'h1 { color: red; margin-right: 1px; margin-inline-start: 2px }'
	);
	await expect( editor.block( 'Blog' ) ).toHaveCSS( 'color', RED );
	const { x, width } = await editor.dock.boundingBox();
	expect( x ).toBe( 0 );
	await editor.dock.getByRole( 'separator' ).press( 'ArrowRight' );
	expect( ( await editor.dock.boundingBox() ).width ).toBe( width + 20 );
	await editor.tab( 'Block' ).click();
	await expect( editor.rule( 'h1' ).locator( 'del' ).first() ).toContainText(
		'margin-right'
	);
	await editor.expectAccessible( 'dock-rtl-1920' );
	await editor.dock.focus();
	await page.keyboard.press( 'Control+Shift+`' );
	await expect( editor.dock ).not.toBeFocused();
	await page.keyboard.press( 'Control+`' );
	await expect( editor.dock ).toBeFocused();

	await editor.canvas.locator( 'header' ).first().click();
	await page
		.getByRole( 'toolbar', { name: 'Block tools' } )
		.getByRole( 'button', { name: /^Edit( original)?$/ } )
		.click();
	await expect( editor.block( 'Blog' ) ).toBeHidden();
	await expect( editor.canvas.getByText( 'Sample Page' ) ).toBeVisible();
	await expect( editor.tab( 'Block' ) ).toHaveAttribute(
		'aria-selected',
		'true'
	);

	await editor.topButton( 'Save' ).click();
	await editor.confirmSave();
	await editor.expectPublished(
		'h1 { color: red; margin-right: 1px; margin-inline-start: 2px }'
	);
	await page
		.getByRole( 'button', { name: 'Open Navigation' } )
		.or( page.getByRole( 'link', { name: 'Open Navigation' } ) )
		.click();
	await expect( editor.modal ).toBeHidden();
	await expect
		.poll( () =>
			page.evaluate( () =>
				window.wp.data.select( 'kntnt-global-styles' ).isOpen()
			)
		)
		.toBe( false );

	// Code reads left to right, in a token and in a sentence.
	await editor.openPost( wp.addPost( paragraph( 'One' ) ) );
	await editor.select( 'One' );
	await editor.field.fill( '-mt-2 ' );
	const lefts = await editor.tokens.evaluate( ( { firstChild: text } ) =>
		[ 0, 1, 4 ].map( ( at ) => {
			const letter = new window.Range();
			letter.setStart( text, at );
			letter.setEnd( text, at + 1 );
			return letter.getBoundingClientRect().x;
		} )
	);
	expect( lefts ).toEqual( lefts.toSorted( ( a, b ) => a - b ) );
	await expect(
		page.getByText( 'Unknown class “\u2068-mt-2\u2069”.' )
	).toBeVisible();
} );
