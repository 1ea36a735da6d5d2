import { RED, expect, paragraph, test } from './support/fixtures';

test( 'without core’s private APIs, classes can be applied and CSS published', async ( {
	wp,
	editor,
	page,
} ) => {
	// Core needs them itself, so our scripts get names that it does not have.
	let renamed = 0;
	await page.route( '**/kntnt-global-styles/js/*', async ( route ) => {
		const response = await route.fetch();
		const body = ( await response.text() ).replace(
			/__experimental|__unstable|(?<=["'])(?:bindings|InspectorControlsBindings)(?=["'])/g,
			( name ) => `${ name }Gone${ ++renamed }`
		);
		await route.fulfill( { response, body } );
	} );
	const id = wp.addPost( paragraph( 'One' ) );
	await editor.openPost( id );
	expect( renamed ).toBeGreaterThan( 3 );
	await editor.select( 'One' );
	await editor.field.fill( 'card ' );
	expect( await editor.classNames() ).toEqual( [ 'card' ] );

	await editor.openModal();
	await editor.write( '.card { color: blue }' );
	await expect( editor.status ).toHaveText( 'Draft' );
	await editor.button( 'Cancel' ).click();
	await page.getByRole( 'button', { name: 'Discard changes' } ).click();

	await editor.openDock();
	await editor.write( '.card { color: red }' );
	await editor.tab( 'Block' ).click();
	await expect( editor.rule( '.card' ) ).toBeVisible();
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', RED );
	await editor.topButton( 'Save' ).click();
	await editor.expectPublished( '.card { color: red }' );
	await expect( editor.status ).toHaveText( 'Published' );
	expect( wp.content( id ) ).toContain( 'class="card"' );
} );
