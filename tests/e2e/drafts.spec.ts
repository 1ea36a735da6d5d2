import { Editor } from './support/editor';
import { GREEN, expect, paragraph, test } from './support/fixtures';

const backups = ( page ) =>
	page.evaluate( () =>
		Object.entries( window.localStorage )
			.filter( ( [ key ] ) => key.startsWith( 'kntnt' ) )
			.map( ( [ , value ] ) => JSON.parse( value ).css )
	);

test( 'Cancel asks about a restored revision, and brings back the draft and its backup', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( '.old {}' );
	wp.setCss( '.published {}' );
	await editor.openPost( wp.addPost( paragraph( 'One' ) ) );
	await editor.draft( '.draft {}' );
	await editor.openModal();
	await editor.tab( 'History' ).click();
	await editor.button( /^Revision 1/ ).click();
	await editor.button( 'Restore as draft' ).click();
	await page.getByRole( 'button', { name: 'Replace the draft' } ).click();
	await editor.button( 'Cancel' ).click();
	await page.getByRole( 'button', { name: 'Discard changes' } ).click();
	expect( await backups( page ) ).toEqual( [ '.draft {}' ] );
	await editor.topButton( 'Save' ).click();
	await editor.expectPublished( '.draft {}' );
} );

for ( const hasLocks of [ true, false ] ) {
	test( `another tab’s draft is offered only once that tab is closed, ${ hasLocks ? 'with' : 'without' } the locks that HTTPS brings`, async ( {
		wp,
		editor,
		page,
		context,
	} ) => {
		if ( ! hasLocks ) {
			await context.addInitScript(
				() => delete window.Navigator.prototype.locks
			);
		}
		await editor.openPost( wp.addPost( paragraph( 'One' ) ) );
		await editor.draft( '.live {}' );
		// An older backup, which is offered only if the newer one is passed over.
		await page.evaluate( () =>
			window.localStorage.setItem(
				`${ wp.data.select( 'kntnt-global-styles' ).getBackupKey() }closed`,
				JSON.stringify( { css: '.left {}', version: '', time: 1 } )
			)
		);

		const second = new Editor( await context.newPage(), wp );
		await second.page.goto( `${ wp.url }/wp-admin/post-new.php` );
		await second.page
			.getByRole( 'button', { name: 'Discard', exact: true } )
			.click();
		expect( await backups( page ) ).toEqual( [ '.live {}' ] );

		await page.close();
		// The browser frees a closed tab's lock a moment later.
		await expect
			.poll( () =>
				second.page.evaluate(
					async () =>
						( await window.navigator.locks?.query() )?.held
							.length ?? 0
				)
			)
			.toBe( 0 );
		await second.openModal();
		await second.button( 'Restore CSS draft' ).click();
		expect( await second.text() ).toBe( '.live {}' );
	} );
}

test( 'Ctrl+Z undoes Format, and a preview that failed catches up after a new login', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( '.a{color:red}' );
	await editor.openPost( wp.addPost( paragraph( 'One', 'a' ) ) );
	await editor.openModal();
	await editor.button( 'Format' ).click();
	await expect( editor.code ).toContainText( 'color: red' );
	await page.keyboard.press( 'Control+z' );
	expect( await editor.text() ).toBe( '.a{color:red}' );

	await page.context().clearCookies();
	await editor.write( '.a { color: green }' );
	const failure = editor.modal.getByText( 'could not be previewed' );
	await expect( failure ).toBeVisible();
	await wp.logIn( page.request );
	await expect( failure ).toBeHidden();
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', GREEN );
} );
