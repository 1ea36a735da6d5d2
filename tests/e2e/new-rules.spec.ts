/**
 * A new rule selects what the user pointed at.
 */
import { BUTTON, group } from './support/blocks';
import { expect, paragraph, test } from './support/fixtures';

test( 'a rule for an element starts narrow, and can be widened', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( '.other { top: 0 }\n' );
	await editor.openScreen();
	const [ header, footer ] = [ 'header', 'footer' ].map( ( tag ) =>
		editor.preview.locator( `${ tag }.wp-block-template-part` )
	);
	const options = editor.modal.getByRole( 'radio' );
	await page.getByRole( 'button', { name: 'Pick an element' } ).click();
	await footer.locator( '.wp-block-site-title a' ).click();
	await editor.button( 'From the theme and WordPress' ).click();
	await editor
		.button( /^Override .?color/ )
		.first()
		.click();
	await expect( options.first() ).toBeChecked();
	await expect( options.first() ).toHaveAccessibleName(
		/footer.* a.? \(1 on this page\)/
	);
	await expect( options.last() ).toHaveAccessibleName(
		/^.?a.? \(\d\d on this page\)/
	);
	await editor.expectAccessible(
		'selector-choice',
		'#kntnt-global-styles-screen'
	);
	await page.keyboard.press( 'Control+z' );
	await expect( options ).toHaveCount( 0 );

	const around = editor.modal
		.getByRole( 'navigation', { name: 'Elements around it' } )
		.getByRole( 'button' );
	while (
		! ( await editor.button( 'footer.wp-block-template-part' ).count() )
	) {
		await around.first().click();
	}
	await editor.button( 'footer.wp-block-template-part' ).click();
	await editor.button( /^Start a rule/ ).click();
	await page.keyboard.type( 'order: 5;' );
	await expect( footer ).toHaveCSS( 'order', '5' );
	await expect( footer ).toHaveCSS( 'outline-style', 'dashed' );
	await expect( header ).toHaveCSS( 'order', '0' );
	await options.last().check();
	await expect( header ).toHaveCSS( 'order', '5' );
	await editor.button( 'Done' ).click();
	await expect( footer ).toHaveCSS( 'outline-style', 'none' );
	expect( await editor.workingText() ).toBe(
		'.other { top: 0 }\n\n.wp-block-template-part {\n\torder: 5;\n}\n'
	);
} );

test( 'the Block tab adds a state to the rule that is there, and resets a grid’s margins', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss(
		'.cta .wp-block-button__link { top: 0 }\n.cards { display: grid; grid-auto-flow: column }\n.utility { top: 0 }\n'
	);
	await editor.openPost(
		wp.addPost(
			BUTTON + group( 'cards', paragraph( 'One' ) + paragraph( 'Two' ) )
		)
	);
	await editor.openBlockTab( 'Buy' );
	await editor.button( 'Add a state or breakpoint to cta' ).click();
	await page.getByRole( 'menuitem', { name: ':hover' } ).click();
	await expect(
		editor.rule( '.cta .wp-block-button__link:hover' )
	).toBeVisible();

	await editor.block( 'Two' ).click();
	await page.getByRole( 'button', { name: /^Select parent block/ } ).click();
	await expect(
		editor.modal.getByText( 'the first stands higher' )
	).toBeVisible();
	await editor.expectAccessible( 'layout-margins' );
	await editor.button( 'Reset the margins' ).click();
	await expect( editor.block( 'Two' ) ).toHaveCSS( 'margin-top', '0px' );
	await expect( editor.button( 'Reset the margins' ) ).toBeHidden();
	expect( await editor.workingText() ).toMatch(
		/\.cards > \* {\s+margin-block: 0;\s+}\s+\.utility/
	);
} );

test( 'Create rule for a body class leads to that rule in the dock', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( '.card { top: 0 }\n' );
	await editor.openPost(
		wp.addPost( paragraph( 'One', 'card' ), {
			meta_input: { _kntnt_global_styles_body_classes: 'night' },
		} )
	);
	await editor.block( 'One' ).click();
	await editor.openDock( 'bottom' );
	await editor.tab( 'Block' ).click();
	await page.getByRole( 'tab', { name: 'Post' } ).click();
	await page.getByRole( 'button', { name: 'Body classes' } ).click();
	await page.getByRole( 'button', { name: 'Create rule for night' } ).click();
	await expect( editor.code ).toBeFocused();
	await page.keyboard.type( 'order: 1;' );
	expect( await editor.workingText() ).toContain(
		'.night {\n\torder: 1;\n}'
	);
} );

test( 'the block of a template part says how far its classes reach', async ( {
	editor,
	page,
} ) => {
	await editor.openSiteEditor();
	await editor.canvas.locator( 'header.wp-block-template-part' ).click();
	await editor.showInspector();
	await expect(
		page.getByText( 'reaches this template only' )
	).toBeVisible();
	await editor.expectAccessible( 'part-note', '.kntnt-global-styles-panel' );
	await page.getByRole( 'button', { name: 'Edit the part' } ).click();
	await expect( page ).toHaveURL( /wp_template_part.*header/ );
} );
