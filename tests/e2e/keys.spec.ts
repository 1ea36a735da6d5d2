import { RED, expect, paragraph, test } from './support/fixtures';

const CONTROL = 2;
const SHIFT = 8;

test( 'keys work on any layout, wait for an input method, and stay in the workspace', async ( {
	wp,
	editor,
	page,
} ) => {
	const browser = await page.context().newCDPSession( page );
	const pressCyrillic = ( key: string, place: string, modifiers: number ) =>
		browser.send( 'Input.dispatchKeyEvent', {
			type: 'rawKeyDown',
			key,
			code: `Key${ place }`,
			windowsVirtualKeyCode: place.charCodeAt( 0 ),
			modifiers,
		} );
	wp.setCss( '.card { order: 1 }' );
	await editor.openPost( wp.addPost( paragraph( 'One', 'card' ) ) );
	await editor.select( 'One' );

	await editor.field.focus();
	await browser.send( 'Input.imeSetComposition', {
		text: 'か ど',
		selectionStart: 3,
		selectionEnd: 3,
	} );
	for ( const key of [ 'Enter', 'Escape', ' ', 'ArrowDown' ] ) {
		await editor.field.dispatchEvent( 'keydown', {
			key,
			isComposing: true,
		} );
	}
	await expect( editor.field ).toHaveValue( 'か ど' );
	await page.keyboard.insertText( '角' );
	await page.keyboard.press( 'Enter' );
	await expect( editor.tokens ).toHaveText( [ 'card', '角' ] );

	await pressCyrillic( 'П', 'G', CONTROL + SHIFT );
	await expect( editor.code ).toBeFocused();
	await editor.write( '.card { color: red }' );
	await pressCyrillic( 'ы', 'S', CONTROL );
	await editor.expectPublished( '.card { color: red }' );

	// This Undo takes away the very card that has the focus.
	await editor.button( 'Dock to the side' ).click();
	await editor.tab( 'Block' ).click();
	for ( const undo of [
		() => page.keyboard.press( 'Control+z' ),
		() => pressCyrillic( 'я', 'Z', CONTROL ),
	] ) {
		await editor.button( 'Add a state or breakpoint to card' ).click();
		await page.getByRole( 'menuitem', { name: ':hover' } ).click();
		await expect(
			editor.rule( '.card:hover' ).getByRole( 'textbox' )
		).toBeFocused();
		await undo();
		await expect( editor.rule( '.card:hover' ) ).toBeHidden();
		expect( await editor.classNames() ).toEqual( [ 'card 角' ] );
	}
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', RED );
} );
