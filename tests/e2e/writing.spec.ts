import { readFileSync } from 'node:fs';
import { BLUE, GREEN, RED, expect, paragraph, test } from './support/fixtures';

test( 'completion, search, folding, comments, swatches and undo', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( '.md\\:flex {\n\t--gap: 7px;\n\tcolor: #f00;\n}\n' );
	await editor.openPost( wp.addPost( paragraph( 'One' ) ) );
	await editor.block( 'One' ).fill( 'Edited' );
	await editor.openModal();
	await expect( editor.modal.getByText( 'No problems' ) ).toBeVisible();
	await expect(
		editor.modal.locator( '.kntnt-global-styles-swatch' )
	).toHaveCSS( 'background-color', RED );

	const complete = async ( typed, option ) => {
		await page.keyboard.type( typed );
		await editor.modal
			.getByRole( 'option', { name: option } )
			.first()
			.click();
	};
	await page.keyboard.press( 'Control+End' );
	await complete( '.md', 'md:flex' );
	await complete( ' {\nposit', /^position$/ );
	await complete( 'stick', /^sticky$/ );
	await complete( ';\ntop: var(--ga', /--gap\s*7px/ );
	await complete(
		', var(--wp--preset--color--accent-1',
		/accent-1\s*#FFEE58/i
	);
	await page.keyboard.press( 'Control+/' );
	expect( await editor.text() ).toMatch(
		/\n\.md\\:flex \{\n\t?position: sticky;\n\t\/\* top: var\(--gap, var\(--wp--preset--color--accent-1\)\) \*\/\n\}$/
	);

	await page.keyboard.type( '\n.m' );
	await expect(
		editor.modal.getByRole( 'listbox', { name: 'Completions' } )
	).toBeVisible();
	await page.keyboard.press( 'Escape' );
	await page.keyboard.press( 'Control+f' );
	await page.keyboard.type( '7px' );
	await editor.modal
		.getByRole( 'textbox', { name: 'Replace' } )
		.pressSequentially( '9px' );
	await editor.expectAccessible( 'search' );
	await editor.button( 'Replace all' ).click();
	await page.keyboard.press( 'Escape' );
	await expect( editor.code ).toBeFocused();
	await expect( editor.code ).toContainText( '--gap: 9px' );

	await page.keyboard.press( 'Control+Home' );
	await page.keyboard.press( 'Control+Shift+BracketLeft' );
	await expect( editor.code ).not.toContainText( '9px' );
	for ( let step = 0; step < 40; step++ ) {
		await page.keyboard.press( 'Control+z' );
	}
	await editor.button( 'Cancel' ).click();
	await expect( editor.modal ).toBeHidden();
	await expect( editor.block( 'Edited' ) ).toBeVisible();
} );

test( 'the canvas restyles while typing; problems warn; Ctrl+S publishes; Cancel puts it back', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( '.card { color: red }' );
	await editor.openPost( wp.addPost( paragraph( 'One', 'card' ) ) );
	await editor.openModal();
	const css =
		'/* @hint gone */\n.card { color: green }\n@import "late.css";\n.open {';
	await editor.write( css );
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', GREEN );

	await expect( editor.modal.locator( '.cm-lintRange' ) ).toHaveText( [
		'gone',
		'@import "late.css";',
		'{',
	] );
	await editor.button( '3 problems' ).click();
	await editor.expectAccessible( 'problems' );
	await page.keyboard.press( 'Escape' );
	await page.keyboard.press( 'Control+s' );
	await editor.expectPublished( css );

	await editor.write( '.card { color: blue }' );
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', BLUE );
	await editor.button( 'Cancel' ).click();
	await page.getByRole( 'button', { name: 'Discard changes' } ).click();
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', GREEN );
} );

test( 'import, Additional CSS, format, export and discard', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( '.old{}' );
	wp.site.php( "wp_update_custom_css_post( '.extra{top:0}' );" );
	await editor.openPost( wp.addPost( paragraph( 'One' ) ) );
	await editor.draft( '.drafted{}' );
	await editor.openModal();
	const choose = async ( item ) => {
		await editor.button( 'Import, export and more' ).click();
		await page.getByRole( 'menuitem', { name: item } ).click();
	};
	const upload = async ( item, buffer ) => {
		const chooser = page.waitForEvent( 'filechooser' );
		await choose( item );
		await (
			await chooser
		).setFiles( { name: 'a.css', mimeType: 'text/css', buffer } );
	};

	await upload(
		'in place of',
		Buffer.from( '\uFEFF.größe{top:0}', 'utf16le' )
	);
	await expect( editor.code ).toHaveText( '.größe{top:0}' );
	await upload( 'and append', Buffer.from( '.größe{top:0}.é{}', 'latin1' ) );
	const dialog = page.getByRole( 'dialog', { name: 'Add CSS' } );
	await expect( dialog ).toContainText( /Windows-1252.*the same: \.größe/ );
	await page.keyboard.press( 'Escape' );
	await expect( dialog ).toBeHidden();
	await upload( 'and append', Buffer.from( '.é{}', 'latin1' ) );
	await dialog.getByRole( 'button', { name: 'Add to the draft' } ).click();
	await expect( dialog ).toBeHidden();
	await choose( 'Additional CSS' );
	await dialog.getByRole( 'button', { name: 'Add to the draft' } ).click();
	await expect( editor.code ).toContainText( '.extra' );
	await editor.button( 'Format' ).click();
	await expect( editor.code ).toContainText( '.extra {' );

	const download = page.waitForEvent( 'download' );
	await choose( 'Export' );
	expect( readFileSync( await ( await download ).path(), 'utf8' ) ).toBe(
		'.größe {\n\ttop: 0;\n}\n\n.é {}\n\n.extra {\n\ttop: 0;\n}\n'
	);

	await choose( 'Discard draft' );
	await expect( editor.code ).toHaveText( '.old{}' );
	await editor.button( 'Import, export and more' ).click();
	await page
		.getByRole( 'menuitemcheckbox', { name: 'without a hint' } )
		.click();
	await expect(
		page.getByRole( 'menuitemcheckbox', { name: 'without a hint' } )
	).toBeChecked();
	await editor.expectAccessible( 'menu' );
	await page.keyboard.press( 'Escape' );
	await editor.button( 'Cancel' ).click();
	await expect( editor.topButton( 'Save' ) ).toBeDisabled();
	await editor.select( 'One' );
	await editor.field.press( 'ArrowDown' );
	await expect( editor.options ).toHaveText( [ 'old' ] );
} );
