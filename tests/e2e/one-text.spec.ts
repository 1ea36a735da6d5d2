import { GREEN, expect, paragraph, test } from './support/fixtures';
import { confirmMove, roomy, tryMove } from './support/moves';

const pageButton = ( page, name ) =>
	page.getByRole( 'button', { name, exact: true } );

const comeBack = ( page ) =>
	page.evaluate( () =>
		document.dispatchEvent( new Event( 'visibilitychange' ) )
	);

async function typeAtEnd( editor, text ) {
	await editor.code.press( 'Control+End' );
	await editor.paste( text );
}

test( 'a moved rule stays when another rule is created, and is one undo step with the workspace closed in between', async ( {
	wp,
	editor,
	page,
} ) => {
	await editor.openPost(
		wp.addPost( roomy( 'One' ) + paragraph( 'Two', 'lone' ) )
	);
	await tryMove( editor, 'One' );
	await confirmMove( editor, 'roomy' );
	const moved = await editor.workingText();
	expect( moved ).toContain( 'margin-top: 70px' );
	await editor.topButton( 'Save' ).click();
	await editor.expectPublished( moved );

	await editor.select( 'Two' );
	await editor.tokens.click();
	await editor.button( 'Create rule' ).click();
	await expect( editor.code ).toContainText( '.lone {' );
	expect( await editor.workingText() ).toContain( moved );
	await editor.button( 'Update Preview' ).click();
	await expect( editor.block( 'One' ) ).toHaveCSS( 'margin-top', '70px' );

	await editor.openModal();
	await page.keyboard.press( 'Control+z' );
	expect( await editor.workingText() ).toBe( moved );
	await page.keyboard.press( 'Control+z' );
	expect( await editor.workingText() ).toBe( '' );
} );

test( 'Undo keeps what others published, after a return to the tab and after a clash, which a double click answers once', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( '.a { top: 0 }\n.b { top: 0 }' );
	await editor.openScreen();
	wp.setCss( '.a { top: 0 }\n.b { top: 0 }\n.first {}' );
	await comeBack( page );
	await expect( editor.code ).toContainText( '.first' );
	await page.keyboard.press( 'Control+z' );
	await expect( editor.status ).toHaveText( 'Published' );

	await editor.write( '.a { top: 1px }\n.b { top: 1px }\n.first {}' );
	const theirs = '.a { top: 2px }\n.b { top: 2px }\n.first {}\n.second {}';
	wp.setCss( theirs );
	await editor.button( 'Publish CSS' ).click();
	await expect( editor.status ).toHaveText( 'Clash' );
	await expect( editor.button( 'Publish CSS' ) ).toBeDisabled();
	await editor.button( 'Use my text' ).dblclick();
	await expect( editor.modal.getByText( 'Clash 2 of 2' ) ).toBeVisible();
	await editor.button( 'Use their version' ).click();
	await expect( editor.code ).toContainText( '.a { top: 1px }' );

	for ( let turn = 0; turn < 3; turn++ ) {
		await editor.code.press( 'Control+z' );
	}
	await expect( editor.notice( 'The undo history ends here' ) ).toBeVisible();
	await editor.expectAccessible( 'history-ends' );
	await page.keyboard.press( 'Control+s' );
	await editor.expectPublished( theirs );
} );

test( 'Undo after a merge leaves their value, be it of Format or of a restored backup', async ( {
	wp,
	editor,
	page,
} ) => {
	page.on( 'dialog', ( dialog ) => dialog.accept() );
	const gist = async () =>
		( await editor.workingText() ).replace( /[\s;]/g, '' );
	wp.setCss( '.a{gap:1rem}.b{left:0}' );
	await editor.openScreen();
	await editor.button( 'Format' ).click();
	await expect( editor.code ).toContainText( 'left: 0' );
	wp.setCss( '.a{gap:4rem}.b{left:0}' );
	await editor.button( 'Publish CSS' ).click();
	await expect( editor.status ).toHaveText( 'Published' );
	await editor.code.press( 'Control+z' );
	expect( await gist() ).toBe( '.a{gap:4rem}.b{left:0}' );

	await typeAtEnd( editor, '.kept{}' );
	const theirs = wp.css().replace( '4rem', '5rem' );
	wp.setCss( theirs );
	await page.reload();
	await typeAtEnd( editor, '.typed{}' );
	await editor.button( 'Restore CSS draft' ).click();
	await pageButton( page, 'Keep editing' ).click();
	expect( await editor.workingText() ).toBe( `${ theirs }.typed{}` );
	await editor.button( 'Restore CSS draft' ).click();
	await editor.expectAccessible(
		'replace-draft',
		'.components-modal__frame'
	);
	await pageButton( page, 'Replace the draft' ).click();
	await expect.poll( gist ).toBe( '.a{gap:5rem}.b{left:0}.kept{}' );
	await editor.code.press( 'Control+z' );
	expect( await editor.workingText() ).toBe( `${ theirs }.typed{}` );
} );

test( 'a rename is no undo step', async ( { wp, editor, page } ) => {
	wp.addPost( paragraph( 'One', 'card' ) );
	wp.setCss( '.card { top: 0 }' );
	await editor.openScreen();
	await typeAtEnd( editor, '\n.mine {}' );
	await page.keyboard.press( 'Control+s' );
	await expect( editor.status ).toHaveText( 'Published' );
	await editor.tab( 'Classes' ).click();
	await editor.button( 'card' ).click();
	await editor.button( 'Rename' ).click();
	await editor.modal.getByLabel( 'New name' ).fill( 'tile' );
	await page.keyboard.press( 'Enter' );
	await expect( editor.modal.getByText( 'Will change' ) ).toBeVisible();
	await editor.button( 'Rename' ).click();
	await expect( editor.notice( 'Renamed “card” to “tile”' ) ).toBeVisible();

	await editor.tab( 'Stylesheet' ).click();
	await editor.code.press( 'Control+z' );
	await editor.code.press( 'Control+z' );
	await page.keyboard.press( 'Control+s' );
	await editor.expectPublished( '.tile { top: 0 }' );
} );

test( 'a restored revision takes out what was published while the screen was open, and History follows', async ( {
	wp,
	editor,
} ) => {
	const good = '.a { color: green }';
	wp.setCss( good );
	await editor.openScreen();
	await editor.tab( 'History' ).click();
	await expect( editor.button( /^Revision 1 \(published\)/ ) ).toBeVisible();
	await editor.button( /^Revision 1/ ).click();
	wp.setCss( `${ good }\nbody { display: none }` );
	await editor.button( 'Restore as draft' ).click();
	await expect( editor.status ).toHaveText( 'Draft' );

	await editor.tab( 'History' ).click();
	await expect( editor.button( /^Revision 2 \(published\)/ ) ).toBeVisible();
	await editor.button( 'Publish CSS' ).click();
	await editor.expectPublished( good );
	await expect( editor.button( /^Revision 3 \(published\)/ ) ).toBeVisible();
} );

test( 'a backup remembers the moved classes, and asks before they are discarded', async ( {
	wp,
	editor,
	page,
} ) => {
	page.on( 'dialog', ( dialog ) => dialog.accept() );
	wp.addPlugin(
		"add_filter( 'kntnt-global-styles-pre-save', fn () => throw new Exception( 'No room' ) );"
	);
	const id = wp.addPost( roomy( 'One' ) );
	await editor.openPost( id );
	await tryMove( editor, 'One' );
	await confirmMove( editor, 'roomy' );
	await editor.topButton( 'Save' ).click();
	await expect( editor.notice( /not published.*No room/ ) ).toBeVisible();
	expect( wp.content( id ) ).toContain( 'roomy' );

	await page.reload();
	const warning = /moved from blocks to “roomy”/;
	await expect( editor.notice( warning ) ).toBeVisible();
	await pageButton( page, 'Discard' ).click();
	const question = page.getByRole( 'dialog', { name: 'Discard draft' } );
	await expect( question ).toContainText( warning );
	await pageButton( page, 'Keep it' ).click();

	// The screen under Appearance has no blocks to look at.
	await editor.openScreen( `/?p=${ id }` );
	await editor.button( 'Restore CSS draft' ).click();
	await expect( editor.status ).toHaveText( 'Draft' );
	await editor.button( 'Import, export and more' ).click();
	await page.getByRole( 'menuitem', { name: 'Discard draft' } ).click();
	await expect( question ).toContainText( warning );
} );

test( 'what is typed reaches the text through an input method too', async ( {
	wp,
	editor,
	page,
} ) => {
	await editor.openScreen(
		`/?p=${ wp.addPost( paragraph( 'One', 'か' ) ) }`
	);
	const input = await page.context().newCDPSession( page );
	await page.keyboard.type( '.' );
	for ( const text of [ 'k', 'か' ] ) {
		await input.send( 'Input.imeSetComposition', {
			text,
			selectionStart: 1,
			selectionEnd: 1,
		} );
	}
	await input.send( 'Input.insertText', { text: 'か' } );
	await page.keyboard.type( '{color:green' );
	await expect(
		editor.preview.getByText( 'One', { exact: true } )
	).toHaveCSS( 'color', GREEN );
	expect( await editor.workingText() ).toBe( '.か{color:green}' );
} );
