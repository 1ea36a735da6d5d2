import { GREEN, RED, expect, paragraph, test } from './support/fixtures';

const between = ( first, last ) =>
	`${ first }\n${ '.same { top: 0 }\n'.repeat( 3 ) }${ last }`;

test( 'a stale save shows both texts, which can be merged; the history restores either', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( between( '.a {}', '.b {}' ) );
	await editor.openPost( wp.addPost( paragraph( 'One', 'a' ) ) );
	await editor.draft( between( '.a {}', '.b { color: green }' ) );
	const theirs = between( '.a { color: red }', '.b {}' );
	wp.setCss( theirs );
	await editor.topButton( 'Save' ).click();

	await expect(
		editor.modal.getByRole( 'textbox', { name: 'Their version' } )
	).toContainText( 'red' );
	await expect(
		editor.modal.getByRole( 'textbox', { name: 'Your text' } )
	).toContainText( 'green' );
	await editor.expectAccessible( 'conflict' );
	await editor
		.button( 'Copy this change into your text' )
		.first()
		.press( 'Enter' );
	await editor.button( 'Use my text' ).click();
	expect( wp.css() ).toBe( theirs );
	await editor.button( 'Publish CSS' ).click();
	await editor.expectPublished(
		between( '.a { color: red }', '.b { color: green }' )
	);
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', RED );

	await editor.openModal();
	await editor.tab( 'History' ).click();
	await expect( editor.modal.getByRole( 'listitem' ) ).toHaveText( [
		/^Revision 3 \(published\).*admin$/,
		/^Revision 2/,
		/^Revision 1/,
	] );
	await editor.button( /^Revision 1/ ).click();
	await expect(
		editor.modal
			.getByRole( 'textbox', { name: 'Revision 1' } )
			.locator( '.cm-changedLine' )
	).toHaveText( [ '.a {}', '.b {}' ] );
	await editor.expectAccessible( 'history' );
	await editor.button( 'Restore as draft' ).click();
	await expect( editor.block( 'One' ) ).not.toHaveCSS( 'color', RED );
	expect( await editor.text() ).toBe( between( '.a {}', '.b {}' ) );

	wp.setCss( 'newer {}' );
	await editor.button( 'Publish CSS' ).click();
	await editor.button( 'Use their version' ).click();
	expect( await editor.text() ).toBe( 'newer {}' );
	await page.keyboard.press( 'Control+z' );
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
	await expect(
		editor.modal.getByRole( 'textbox', { name: 'Their version' } )
	).toContainText( 'meanwhile' );
	await editor.button( 'Use my text' ).click();
	await editor.button( 'Publish CSS' ).click();
	await editor.expectPublished( '.a { color: green }' );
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
