import { readFileSync } from 'node:fs';
import { group } from './support/blocks';
import { GREEN, RED, expect, paragraph, test } from './support/fixtures';

const SOURCE = `/* @hint card | A card */
:root { --brand: red; --spare: 0 }
.card { color: var(--brand); background: url(//cdn.test/a.png) }
.same, .other { order: 1 }
.mark::after { content: "</pre><b>" }
`;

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
	await page
		.getByRole( 'toolbar', { name: 'Block tools' } )
		.getByRole( 'button', { name: 'Options' } )
		.click();
	await page.getByRole( 'menuitem', { name: 'Copy with CSS' } ).click();
	await expect( editor.notice( 'Copied with CSS.' ) ).toBeVisible();

	// The same site plays the other.
	const site =
		':root { --brand: blue }\n.card { color: green }\n.same { order: 1 }\n.mark { top: 0 }\n';
	wp.setCss( site );
	const target = wp.addPost( paragraph( 'Old', 'card' ) );
	await editor.openPost( target );
	await editor.block( 'Old' ).click();
	await page.keyboard.press( 'Control+Alt+y' );
	await expect(
		editor.canvas.locator( 'p[data-block]' ).last()
	).not.toHaveText( 'Old' );
	await page.keyboard.press( 'Control+v' );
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
		/from cdn\.test.*the same: \.same.*"<\/pre><b>"/s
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
