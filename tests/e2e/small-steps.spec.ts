import { RED, expect, paragraph, test } from './support/fixtures';
import { moveDialog, roomy, tryMove } from './support/moves';

test( 'Enter takes what is lit, and a search in the descriptions adds none of its words', async ( {
	wp,
	editor,
	page,
} ) => {
	const more = Array.from(
		{ length: 20 },
		( _, index ) => `@hint size-${ index }`
	).join( '\n' );
	wp.setCss(
		`/*\n@hint padded-box\n@hint lead | Large opening text\n${ more }\n*/ .padded-box { padding: 1px; top: 0; left: 0 }`
	);
	await editor.openPost( wp.addPost( paragraph( 'One' ) ) );
	await editor.block( 'One' ).click();
	await editor.field.pressSequentially( 'padded' );
	await editor.options.first().hover();
	await page.keyboard.press( 'Enter' );
	await editor.field.pressSequentially( 'text larg' );
	await expect( editor.options ).toHaveText( [ /^lead/ ] );
	await page.keyboard.press( 'Enter' );
	await editor.field.pressSequentially( 'large own opening' );
	await editor.block( 'One' ).click();
	await expect( editor.block( 'One' ) ).toHaveClass(
		/padded-box lead large own(?! opening)/
	);

	await expect( editor.field ).toHaveValue( 'opening' );
	await editor.field.fill( 'size' );
	await expect(
		page.getByRole( 'listbox', { name: 'Suggested classes' } )
	).toBeInViewport( { ratio: 0.99 } );
	await editor.expectAccessible( 'long-list', '.kntnt-global-styles-panel' );
} );

test( 'a choice that a setting overrides says so', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss(
		'/* @group Tone\n@choose one\n@hint dark | Dark */ .dark { background: red; color: #fff }'
	);
	await editor.openPost(
		wp.addPost(
			'<!-- wp:paragraph {"backgroundColor":"base"} --><p class="has-base-background-color has-background">One</p><!-- /wp:paragraph -->'
		)
	);
	await editor.block( 'One' ).click();
	await page.getByRole( 'radio', { name: 'Dark' } ).check();
	await expect(
		page.getByText( /Background color.*overrides what is chosen/ )
	).toBeVisible();
	await editor.expectAccessible(
		'overridden-choice',
		'.kntnt-global-styles-overridden'
	);
	await page.getByRole( 'button', { name: /^Clear the setting/ } ).click();
	await expect( editor.block( 'One' ) ).toHaveCSS( 'background-color', RED );
	await expect( page.getByText( 'overrides what is chosen' ) ).toBeHidden();
} );

test( 'values are completed, Additional CSS keeps its addresses, and a missing file is marked', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( '.a { top: 0 }\n' );
	wp.site.php(
		"wp_update_custom_css_post( '.a { top: 1px } h1 { background: url(wp-includes/images/blank.gif) }' );"
	);
	await editor.openScreen();
	await editor.button( 'Import, export and more' ).click();
	await page.getByRole( 'menuitem', { name: 'Additional CSS' } ).click();
	await expect( page.getByRole( 'dialog' ) ).toContainText( /another .?\.a/ );
	await page.getByRole( 'button', { name: 'Add to the draft' } ).click();
	await expect(
		page.getByText( 'Additional CSS is still active' ).first()
	).toBeVisible();
	expect( await editor.workingText() ).toBe(
		`.a { top: 0 }\n\n.a { top: 1px } h1 { background: url(${ wp.url }/wp-includes/images/blank.gif) }\n`
	);

	await editor.code.focus();
	await page.keyboard.press( 'Control+End' );
	await page.keyboard.type(
		'b { background: url(gone.png), url(../../../wp-includes/images/blank.gif); display: '
	);
	await page.keyboard.press( 'Control+Space' );
	await expect( page.getByRole( 'option' ).first() ).toHaveText( 'block' );
	await expect(
		editor.code.locator( '.cm-lintRange', { hasText: /gone|blank/ } )
	).toHaveText( [ /gone\.png/ ] );
} );

test( 'Optimize keeps what is typed and names a bad number, and History has room in the side dock', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.site.php(
		'foreach ( range( 1, 6 ) as $order ) { Kntnt\\Global_Styles\\Plugin::set_css( "a{order:$order}" ); }'
	);
	await editor.openScreen();
	await editor.tab( 'Optimize' ).click();
	await page.getByLabel( 'Safelist', { exact: true } ).fill( 'is-*' );
	await editor.tab( 'History' ).click();
	await expect( editor.button( /Revision .?1/ ) ).toBeInViewport( {
		ratio: 0.99,
	} );
	await editor.expectAccessible(
		'history-side',
		'#kntnt-global-styles-screen'
	);
	await editor.tab( 'Optimize' ).click();
	await expect( page.getByLabel( 'Safelist', { exact: true } ) ).toHaveValue(
		'is-*'
	);
	await page.getByLabel( 'Shorten class names' ).click();
	await page.getByLabel( 'Start index' ).fill( '-1' );
	await editor.button( 'Save settings' ).click();
	await expect(
		editor.notice( /Start index.*must be a whole number/ )
	).toBeVisible();
} );

test( 'a double click on Move styles leaves the offer to other blocks', async ( {
	wp,
	editor,
	page,
} ) => {
	await editor.openPost( wp.addPost( roomy( 'One' ) + roomy( 'Two' ) ) );
	await tryMove( editor, 'One' );
	await page.getByLabel( 'Class name' ).fill( 'roomy' );
	await expect( moveDialog( editor ) ).toContainText( '.roomy' );
	await moveDialog( editor )
		.getByRole( 'button', { name: 'Move styles' } )
		.dblclick( { delay: 150 } );
	await moveDialog( editor )
		.getByRole( 'button', { name: 'Apply to 1 other block' } )
		.click();
	await expect( editor.block( 'Two' ) ).toHaveClass( /roomy/ );
} );
