import { readFileSync } from 'node:fs';
import { group } from './support/blocks';
import { GREEN, RED, expect, paragraph, test } from './support/fixtures';

const SOURCE = `/* @hint card | A card */
:root { --brand: red; --spare: 0 }
.card { color: var(--brand); background: url(//cdn.test/a.png) }
.same, .other { order: 1 }
.mark::after { content: "</pre><b>" }
`;

async function copyWithCss( page ) {
	await page
		.getByRole( 'toolbar', { name: 'Block tools' } )
		.getByRole( 'button', { name: 'Options' } )
		.click();
	await page.getByRole( 'menuitem', { name: 'Copy with CSS' } ).click();
}

async function pasteAfterOld( editor, page ) {
	// The toolbar of a block that was just pasted covers it.
	await editor.block( 'Old' ).focus();
	await expect( editor.block( 'Old' ) ).toHaveClass( /is-selected/ );
	await page.keyboard.press( 'Control+Alt+y' );
	await expect( editor.canvas.locator( 'p.is-selected' ) ).not.toHaveText(
		'Old'
	);
	await page.keyboard.press( 'Control+v' );
}

test( 'blocks are copied with their CSS, and a site with other CSS adds what it lacks', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( SOURCE );
	const id = wp.addPost(
		group( 'card same', paragraph( 'One <span class="mark">two</span>' ) )
	);
	await editor.openPost( id );
	await editor.block( 'two' ).click();
	await page.getByRole( 'button', { name: /^Select parent block/ } ).click();
	await copyWithCss( page );
	await expect( editor.notice( 'Copied with CSS.' ) ).toBeVisible();

	// The same site plays the other.
	const site =
		':root { --brand: blue }\n.card { color: green }\n.same { order: 1 }\n.mark { top: 0 }\n';
	wp.setCss( site );
	const target = wp.addPost( paragraph( 'Old', 'card' ) );
	await editor.openPost( target );
	await pasteAfterOld( editor, page );
	await expect( editor.block( 'two' ) ).toHaveCSS( 'color', GREEN );
	await page.getByRole( 'button', { name: 'Add its CSS' } ).click();

	const dialog = page.getByRole( 'dialog', {
		name: 'Add CSS to the stylesheet',
	} );
	const decide = ( subject, answer ) =>
		dialog
			.getByRole( 'group', { name: `another ${ subject }` } )
			.or(
				dialog.getByRole( 'radiogroup', {
					name: `another ${ subject }`,
				} )
			)
			.getByRole( 'radio', { name: answer } )
			.check();
	await expect( dialog ).toContainText(
		/from cdn\.test.*the same: \.same.*On this site\.card { color: green }.*"<\/pre><b>"/s
	);
	await expect( dialog ).not.toContainText( /spare|\.other/ );
	for ( const subject of [ '.card', '.mark', '--brand' ] ) {
		await decide( subject, 'another name' );
	}
	await dialog.getByLabel( 'New name for .card' ).fill( 'same' );
	await expect( dialog.getByRole( 'alert' ) ).toHaveText(
		'That name is taken.'
	);
	await dialog.getByLabel( 'New name for .card' ).fill( 'box' );
	await expect(
		dialog.getByRole( 'button', { name: 'Add to the draft' } )
	).toBeInViewport( { ratio: 1 } );
	await editor.expectAccessible( 'add-css', '.kntnt-global-styles-arrival' );
	await dialog.getByRole( 'button', { name: 'Add to the draft' } ).click();
	await expect( editor.canvas.locator( '.box .mark-2' ) ).toHaveCSS(
		'color',
		RED
	);
	await expect( editor.block( 'Old' ) ).toHaveCSS( 'color', GREEN );
	expect( wp.css() ).toBe( site );

	await editor.openModal();
	await page.keyboard.press( 'Control+z' );
	expect( await editor.workingText() ).toBe( site );
	await page.keyboard.press( 'Control+y' );
	await editor.tab( 'Classes' ).click();
	await editor.modal.getByRole( 'checkbox', { name: 'Select box' } ).check();
	const download = page.waitForEvent( 'download' );
	await editor.button( 'Export selected (1)' ).click();
	expect( readFileSync( await ( await download ).path(), 'utf8' ) ).toBe(
		'/*\n * @hint box | A card\n */\n\n:root { --brand-2: red; }\n.box { color: var(--brand-2); background: url(//cdn.test/a.png) }\n'
	);
} );

test( 'names that the site only uses are asked about, and each paste gets the new ones', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( `@font-face { font-family: Own; src: url(https://staging.test/own.woff2) }
.note { color: red; font-family: Own }
#intro { order: 2 }
p { top: 0 }` );
	await editor.openPost(
		wp.addPost(
			'<!-- wp:paragraph {"className":"note"} --><p class="note" id="intro">New</p><!-- /wp:paragraph -->'
		)
	);
	await editor.block( 'New' ).click();
	await copyWithCss( page );
	await expect( editor.notice( 'Copied with CSS.' ) ).toBeVisible();

	// The post that they were copied from now plays the other site's content.
	wp.setCss( '' );
	await editor.openPost( wp.addPost( paragraph( 'Old' ) ) );
	const dialog = page.getByRole( 'dialog', { name: 'Add CSS' } );
	const press = ( name ) => page.getByRole( 'button', { name } ).click();
	const pasted = editor.canvas.locator( '.note-2' );
	await pasteAfterOld( editor, page );
	await expect(
		page.getByRole( 'button', { name: 'Add its CSS' } )
	).toBeVisible();
	await pasteAfterOld( editor, page );
	await expect( editor.canvas.locator( '.note' ) ).toHaveCount( 2 );
	await press( 'Add its CSS' );
	await expect( dialog ).toContainText(
		/Copy the font files from staging\.test.*uses another \.note.*uses another #intro.*stay behind.*p { top }/s
	);
	await press( 'Rename all' );
	await press( 'Add to the draft' );
	await expect( pasted ).toHaveCount( 2 );
	await expect( pasted.last() ).toHaveCSS( 'color', RED );
	const text = await editor.workingText();
	expect( text ).toContain( '#intro-2 { order: 2 }' );

	await pasteAfterOld( editor, page );
	await press( 'Add its CSS' );
	await expect( dialog.getByLabel( 'New name for .note' ) ).toHaveValue(
		'note-2'
	);
	await press( 'Add to the draft' );
	await expect( pasted ).toHaveCount( 3 );
	expect( await editor.workingText() ).toBe( text );
	expect(
		await page.evaluate( () =>
			window.wp.data
				.select( 'core/editor' )
				.getEditedPostContent()
				.match( /id="intro-2"/g )
		)
	).toHaveLength( 3 );
} );

test( 'a copy says what it cannot take along', async ( {
	wp,
	editor,
	page,
} ) => {
	await page.addInitScript( () =>
		Object.defineProperty( window.navigator, 'vendor', {
			value: 'Apple Computer, Inc.',
		} )
	);
	wp.setCss( '.note { color: red }' );
	const ref = wp.addPost( paragraph( 'Synced', 'note' ), {
		post_type: 'wp_block',
	} );
	await editor.openPost(
		wp.addPost(
			group(
				'note',
				`${ paragraph( 'Own' ) }<!-- wp:block {"ref":${ ref }} /-->`
			)
		)
	);
	await editor.block( 'Own' ).click();
	await page.getByRole( 'button', { name: /^Select parent block/ } ).click();
	await copyWithCss( page );
	await expect(
		editor.notice(
			/only the reference is copied.*does not take the CSS to another site/
		)
	).toBeVisible();
	const download = page.waitForEvent( 'download' );
	await page.getByRole( 'button', { name: 'Download its CSS' } ).click();
	expect( readFileSync( await ( await download ).path(), 'utf8' ) ).toBe(
		'.note { color: red }\n'
	);
} );
