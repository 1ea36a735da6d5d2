import { GREEN, RED, expect, paragraph, test } from './support/fixtures';

const between = ( first, last ) =>
	`${ first }\n${ '.same { top: 0 }\n'.repeat( 3 ) }${ last }`;

test( 'a stale save is merged, also with what is typed meanwhile, and only clashes are asked about', async ( {
	wp,
	editor,
	page,
} ) => {
	const publishAsEditor = ( css ) =>
		wp.site.php(
			"wp_set_current_user( get_user_by( 'login', 'editor' )->ID ); Kntnt\\Global_Styles\\Plugin::set_css( $input );",
			css
		);
	wp.setCss( between( '.a {}', '.b {}' ) );
	await editor.openPost( wp.addPost( paragraph( 'One', 'a' ) ) );
	await editor.openDock();
	await editor.write( between( '.a {}', '.b { top: 0 }' ) );
	publishAsEditor( between( '.a { color: red }', '.b {}' ) );
	const release = await editor.hold( '/stylesheet' );
	await page.keyboard.press( 'Control+s' );
	await editor.paste( '\n.c {}' );
	release();
	await expect(
		editor.notice( 'Changes by editor were merged' )
	).toBeVisible();
	const merged = between( '.a { color: red }', '.b { top: 0 }' );
	expect( wp.css() ).toBe( merged );
	await expect
		.poll( () => editor.workingText() )
		.toBe( `${ merged }\n.c {}` );
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', RED );
	// Undo takes back what I typed, and not what came in.
	await page.keyboard.press( 'Control+z' );
	expect( await editor.workingText() ).toBe( merged );

	await editor.write( between( '.a { color: green }', '.b { top: 1px }' ) );
	publishAsEditor( `${ between( '.a { color: blue }', '' ) }.d {}` );
	await editor.topButton( 'Save' ).click();
	const side = ( name ) => editor.modal.getByRole( 'textbox', { name } );
	await expect(
		editor.modal.getByRole( 'heading', { name: 'Clash 1 of 2 .a' } )
	).toBeFocused();
	await expect( side( 'Their version' ) ).toHaveText( 'color: blue' );
	await expect( side( 'Your text' ) ).toHaveText( 'color: green' );
	await editor.expectAccessible( 'conflict' );
	await editor.button( 'Use my text' ).click();
	await expect( side( 'Your text' ) ).toHaveText( '.b { top: 1px }' );
	await editor.button( 'Use their version' ).click();
	await expect( editor.code ).toBeVisible();
	await editor.button( 'Publish CSS' ).click();
	await editor.expectPublished(
		`${ between( '.a { color: green }', '' ) }.d {}`
	);

	await editor.tab( 'History' ).click();
	await expect( editor.modal.getByRole( 'listitem' ).first() ).toHaveText(
		/^Revision 5 \(published\).*admin$/
	);
	await editor.button( /^Revision 1/ ).click();
	await expect(
		editor.modal
			.getByRole( 'textbox', { name: 'Revision 1' } )
			.locator( '.cm-changedLine' )
	).toHaveText( [ '.a {}', '.b {}' ] );
	await editor.expectAccessible( 'history' );
	await editor.button( 'Restore as draft' ).click();
	await expect( editor.block( 'One' ) ).not.toHaveCSS( 'color', GREEN );
	expect( await editor.text() ).toBe( between( '.a {}', '.b {}' ) );
} );

test( 'typed text survives a reload and an expired login, for its user only', async ( {
	wp,
	editor,
	page,
} ) => {
	page.on( 'dialog', ( dialog ) => dialog.accept() );
	wp.site.php(
		"wp_insert_user( [ 'user_login' => 'other', 'user_pass' => 'password', 'role' => 'administrator' ] );"
	);
	wp.addUsers();
	const id = wp.addPost( paragraph( 'One', 'a' ) );
	await editor.openPost( id );
	await editor.openModal();
	await editor.write( '.a { color: green }' );
	await page.reload();
	await editor.ready();
	await page.getByRole( 'button', { name: 'Restore CSS draft' } ).click();
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', GREEN );

	await page.context().clearCookies();
	await editor.button( 'Publish CSS' ).click();
	await expect( editor.modal.getByText( /not published/ ) ).toBeVisible();

	await editor.visit( 'post-new.php', 'other' );
	await editor.openModal();
	await expect( page.getByText( 'never published' ) ).toHaveCount( 0 );

	wp.setCss( '.meanwhile {}' );
	await editor.openPost( id );
	await editor.openModal();
	await editor.button( 'Restore CSS draft' ).click();
	await expect( editor.code ).toContainText( 'meanwhile' );
	await editor.button( 'Publish CSS' ).click();
	await editor.expectPublished( '.meanwhile {}.a { color: green }' );
	expect(
		await page.evaluate( () =>
			Object.keys( window.localStorage ).filter( ( key ) =>
				key.startsWith( 'kntnt' )
			)
		)
	).toEqual( [] );
} );

test( 'without writable uploads the CSS is inline, and the admin is told why', async ( {
	wp,
	page,
	visitor,
} ) => {
	wp.addPlugin(
		"add_filter( 'upload_dir', fn ( $dir ) => [ 'basedir' => ABSPATH . 'index.php/uploads' ] + $dir );"
	);
	wp.setCss(
		'body::before { content: "</style><b id=out></STYLE>" } body { background: url(../a.png) }'
	);
	await visitor.goto( wp.url );
	expect(
		await visitor.evaluate(
			() => window.getComputedStyle( document.body, '::before' ).content
		)
	).toBe( '"</style><b id=out></STYLE>"' );
	await expect( visitor.locator( '#out' ) ).toHaveCount( 0 );
	await expect( visitor.locator( 'body' ) ).toHaveCSS(
		'background-image',
		`url("${ wp.url }/wp-content/uploads/a.png")`
	);

	await wp.logIn( page.request );
	await page.goto( `${ wp.url }/wp-admin/edit.php` );
	await expect(
		page.getByText(
			/printed inside every page.*index\.php\/uploads.* cannot be created/
		)
	).toBeVisible();
} );
