import { expect, paragraph, test } from './support/fixtures';

test( 'opens in each way, and loads CodeMirror only then', async ( {
	wp,
	editor,
	page,
} ) => {
	const scripts = [];
	page.on(
		'request',
		( request ) =>
			/kntnt-global-styles\/js/.test( request.url() ) &&
			scripts.push(
				new URL( request.url() ).pathname.split( '/' ).at( -1 )
			)
	);
	await editor.openPost( wp.addPost( paragraph( 'One' ) ) );
	await editor.select( 'One' );
	expect( scripts ).toEqual( [ 'editor.js' ] );

	const command = ( word ) => async () => {
		await page.keyboard.press( 'Control+k' );
		await page.getByRole( 'combobox', { name: /Search/ } ).fill( word );
		await page
			.getByRole( 'option', { name: 'Open Global Style Editor' } )
			.click();
	};
	const ways = [
		async () => {
			await page
				.getByRole( 'button', { name: 'Show suggestions' } )
				.click();
			await page
				.getByRole( 'button', { name: 'Edit Global Styles' } )
				.click();
		},
		async () => {
			await editor.block( 'One' ).click();
			await page.keyboard.press( 'Control+Shift+G' );
		},
		async () => {
			await editor.topButton( 'Options' ).click();
			await page
				.getByRole( 'menuitem', { name: 'Edit Global Styles' } )
				.click();
		},
		command( 'global' ),
		command( 'style' ),
		command( 'editor' ),
	];
	for ( const open of ways ) {
		await editor.field.focus();
		await open();
		await expect( editor.code ).toBeFocused();
		await page.keyboard.press( 'Escape' );
		await expect( editor.modal ).toBeHidden();
	}
	await expect
		.poll( () => scripts )
		.toEqual( [
			'editor.js',
			'lazy-highlight.js',
			'lazy-style-editor.js',
			'lazy-mistakes.js',
		] );
} );

test( 'asks before changes are discarded, and only then', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( '.a { top: 0 }\r\n.b { top: 0 }\r\n' );
	await editor.openPost( wp.addPost( paragraph( 'One' ) ) );
	await editor.openModal();
	await page.keyboard.type( 'x' );
	await page.keyboard.press( 'Backspace' );
	await editor.button( 'Cancel' ).click();
	await expect( editor.modal ).toBeHidden();

	await editor.openModal();
	await page.keyboard.type( ' ' );
	await page.keyboard.press( 'Escape' );
	await page.getByRole( 'button', { name: 'Keep editing' } ).click();
	await editor.button( 'Close' ).click();
	await page.getByRole( 'button', { name: 'Discard changes' } ).click();
	await expect( editor.modal ).toBeHidden();

	await editor.openModal();
	await page.keyboard.type( '  ' );
	await editor.button( 'Publish CSS' ).click();
	await editor.expectPublished( '  .a { top: 0 }\r\n.b { top: 0 }\r\n' );
} );

test( 'an error in the modal or the panel leaves the editor working', async ( {
	wp,
	editor,
	page,
} ) => {
	await editor.openPost( wp.addPost( paragraph( 'One' ) ) );
	await page.route( '**/lazy-style-editor.js*', ( route ) => route.abort(), {
		times: 1,
	} );
	await page.keyboard.press( 'Control+Shift+G' );
	await expect(
		editor.notice( 'Global Styles ran into an error' )
	).toBeVisible();
	await editor.openModal();
	await editor.button( 'Cancel' ).click();

	await editor.select( 'One' );
	await page.evaluate( () =>
		wp.data
			.dispatch( 'kntnt-global-styles' )
			.receivePreview( { css: '', suggestions: null } )
	);
	await expect( editor.field ).toBeHidden();
	await page.getByRole( 'button', { name: 'Advanced' } ).click();
	await page.getByLabel( 'Additional CSS class(es)' ).fill( 'still-works' );
	expect( await editor.classNames() ).toEqual( [ 'still-works' ] );
} );
