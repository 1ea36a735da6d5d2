import { GREEN, RED, expect, paragraph, test } from './support/fixtures';

const CSS = `/* @hint plain */
/* @group Text
   @hint mark | Stands out */
/* @group Pages */
/* @hint dark */
.mark { color: red; font-weight: 700 }
.dark p { color: green }
.plain, .spare, .extra { top: 0 }
`;

test( 'classes go on text and on the body, where index, rename and optimiser know them', async ( {
	wp,
	editor,
	page,
	visitor,
} ) => {
	wp.setCss( CSS );
	const id = wp.addPost( paragraph( 'Some <strong>bold</strong> words' ) );
	await editor.openPost( id );
	await editor.canvas.getByText( 'words' ).click();
	await page.keyboard.press( 'Home' );
	for ( let step = 0; step < 'Some bo'.length; step++ ) {
		await page.keyboard.press( 'Shift+ArrowRight' );
	}
	const openTextClasses = async () => {
		await page
			.getByRole( 'toolbar', { name: 'Block tools' } )
			.getByRole( 'button', { name: 'More' } )
			.click();
		await page.getByRole( 'menuitem', { name: 'Text classes' } ).click();
		await expect( popover.locator( ':focus' ) ).toBeAttached();
	};
	const popover = page.getByRole( 'dialog', { name: 'Text classes' } );
	await openTextClasses();
	await page.keyboard.press( 'ArrowDown' );
	await page.keyboard.press( 'ArrowDown' );
	await expect(
		popover.getByRole( 'group', { name: 'Text' } ).getByRole( 'option' )
	).toHaveText( [ 'mark Stands out' ] );
	await expect( popover.getByRole( 'combobox' ) ).toHaveAccessibleDescription(
		'color: red; font-weight: 700;'
	);
	await editor.expectAccessible(
		'text-classes',
		'.kntnt-global-styles-text-classes'
	);
	await page.keyboard.press( 'Enter' );
	await page.keyboard.type( 'extra ' );
	await page.keyboard.press( 'Escape' );
	await expect( editor.canvas.locator( '.mark' ) ).toHaveCSS( 'color', RED );

	await editor.showInspector();
	await page.getByRole( 'tab', { name: 'Post' } ).click();
	await page.getByRole( 'button', { name: 'Body classes' } ).click();
	await editor.field.fill( 'dark ' );
	await expect( editor.canvas.getByText( 'words' ) ).toHaveCSS(
		'color',
		GREEN
	);
	await editor.expectAccessible(
		'body-classes',
		'.kntnt-global-styles-field'
	);
	await editor.topButton( 'Save' ).click();
	await expect
		.poll( () => wp.content( id ) )
		.toContain(
			'<p><span class="mark extra">Some <strong>bo</strong></span><strong>ld</strong> words</p>'
		);

	// Read back, the span is still ours to edit.
	await page.reload();
	await editor.ready();
	await editor.canvas.locator( '.mark strong' ).click();
	await openTextClasses();
	await popover.getByRole( 'button', { name: 'Remove extra' } ).click();
	await page.keyboard.press( 'Escape' );
	await editor.topButton( 'Save' ).click();
	await expect
		.poll( () => wp.content( id ) )
		.toContain( '<span class="mark">Some' );

	const rest = await wp.rest( page.request );
	wp.site.wp( 'kntnt-global-styles', 'index' );
	for ( const [ from, to ] of [
		[ 'dark', 'md:night' ],
		[ 'mark', 'marked' ],
	] ) {
		let step;
		do {
			step = await ( await rest( '/rename', { from, to } ) ).json();
		} while ( step.finished === false );
		expect( step.changed ).toBe( 1 );
	}
	await rest( '/settings', { prune: true } );
	await rest( '/optimize', {} );
	await visitor.goto( `${ wp.url }/?p=${ id }` );
	await expect( visitor.locator( 'body' ) ).toContainClass( 'md:night' );
	await expect( visitor.getByText( 'words' ) ).toHaveCSS( 'color', GREEN );
	await expect( visitor.locator( '.marked' ) ).toHaveCSS( 'color', RED );
	const { dropped } = await ( await rest( '/optimize' ) ).json();
	expect( JSON.stringify( dropped ) ).toContain( 'spare' );
	expect( JSON.stringify( dropped ) ).not.toMatch( /night|marked/ );
} );

test( 'a class’s home edits, duplicates, deletes and merges it', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( CSS );
	const other = wp.addPost( paragraph( 'Other', 'mark' ), {
		post_title: 'Elsewhere',
	} );
	await editor.openPost( wp.addPost( paragraph( 'One', 'plain' ) ) );
	await editor.openModal();
	await editor.tab( 'Classes' ).click();
	const names = editor.modal.getByRole( 'rowheader' );
	await expect( names ).toHaveText( [
		'mark',
		'dark',
		'extra',
		'plain',
		'spare',
	] );
	await expect(
		editor.modal.getByRole( 'table' ).getByRole( 'heading' )
	).toHaveText( [ 'Text', 'Pages', 'Other classes' ] );
	await expect( editor.button( 'Publish CSS' ) ).toBeHidden();

	await editor.button( 'mark' ).click();
	await expect(
		editor.modal.getByRole( 'link', { name: /Elsewhere/ } )
	).toBeVisible();
	await editor.modal.getByLabel( 'Description' ).fill( 'Loud' );
	await editor.modal
		.getByRole( 'textbox', { name: 'Rule .mark' } )
		.press( 'End' );
	await page.keyboard.press( 'ArrowLeft' );
	await page.keyboard.insertText( '; top: 1px ' );
	await editor.expectAccessible( 'class-home' );
	await editor.button( 'Duplicate' ).click();
	await page.keyboard.press( 'Enter' );
	await expect(
		editor.modal.getByRole( 'textbox', { name: 'Rule .mark-copy' } )
	).toContainText( 'top: 1px' );
	await editor.button( 'Back to all classes' ).click();

	for ( const name of [ 'spare', 'extra', 'dark' ] ) {
		await editor.modal
			.getByRole( 'checkbox', { name: `Select ${ name }` } )
			.check();
	}
	await editor.expectAccessible( 'class-groups' );
	await editor.button( 'Delete selected (3)' ).click();
	await editor.button( 'Delete' ).click();
	await expect( names ).toHaveText( [ 'mark', 'mark-copy', 'plain' ] );
	await editor.button( 'mark' ).click();
	await editor.button( 'Delete' ).click();
	await expect(
		editor.modal.getByRole( 'group', { name: 'Places' } )
	).toContainText( 'Elsewhere' );
	await editor.expectAccessible( 'class-delete' );
	await editor.button( 'Back to all classes' ).click();
	await page.keyboard.press( 'Control+s' );
	const rule = '{ color: red; font-weight: 700 ; top: 1px }';
	await editor.expectPublished(
		`/* @hint plain */\n/* @group Text\n   @hint mark | Loud */\n/* @hint mark-copy | Loud */\n/* @group Pages */\n.mark ${ rule }\n\n.mark-copy ${ rule }\n.plain { top: 0 }\n`
	);

	await editor.button( 'mark' ).click();
	await editor.button( 'Replace with…' ).click();
	await page.keyboard.type( 'none\n' );
	await expect(
		editor.modal.getByText( 'There is no other class “none”.' )
	).toBeVisible();
	await editor.modal.getByLabel( 'Replace with' ).fill( 'plain' );
	await editor.button( 'Review replacement' ).click();
	await editor.button( 'Replace' ).click();
	await expect(
		editor.modal.getByText( /Renamed.*changed: 1/ )
	).toBeVisible();
	expect( wp.content( other ) ).toBe( paragraph( 'Other', 'plain' ) );
} );
