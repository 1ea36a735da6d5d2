/**
 * The Classes tab says nothing that it has not looked at.
 */
import { expect, paragraph, test } from './support/fixtures';

const open = async ( editor, name ) =>
	editor.modal
		.getByRole( 'rowheader' )
		.getByRole( 'button', { name, exact: true } )
		.click();

test( 'what the site prints, or has under an old name, is not unused', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.addPlugin(
		`add_shortcode( 'shop', fn () => '<i class="' . strrev( 'ecirp' ) . '">1</i>' );`
	);
	wp.addPost( '[shop]', { post_date: '2001-01-01' } );
	wp.setCss(
		'.wp-block-post-title, .home, .entry-content, .current-menu-item, .price, .old, .spare, .idle { top: 0 }'
	);
	wp.site.wp( 'kntnt-global-styles', 'rename', 'old', 'new' );
	wp.addPost( paragraph( 'Late', 'old' ), { post_status: 'draft' } );
	await editor.openScreen();
	await editor.tab( 'Classes' ).click();
	await editor.modal
		.getByRole( 'combobox', { name: 'Show' } )
		.selectOption( 'unused' );
	await expect(
		editor.modal.getByText( /^Looked at \d+ real pages/ )
	).toBeVisible();
	const table = editor.modal.getByRole( 'table', { name: 'Classes' } );
	await expect( table.getByRole( 'rowheader' ) ).toHaveText( [
		'idle',
		'spare',
	] );
	await editor.expectAccessible(
		'classes-unused',
		'#kntnt-global-styles-screen'
	);

	await editor.modal
		.getByRole( 'combobox', { name: 'Show' } )
		.selectOption( 'all' );
	const search = editor.modal.getByRole( 'searchbox' );
	for ( const name of [ 'price', 'idle' ] ) {
		await search.fill( name );
		await page
			.getByRole( 'checkbox', { name: `Select ${ name }` } )
			.check();
	}
	await open( editor, 'idle' );
	await editor.button( /^Back/ ).click();
	await editor.button( 'Delete selected (2)' ).click();
	await expect(
		editor.notice( 'The site’s pages have price' )
	).toBeVisible();
	await expect(
		editor.modal.getByText( 'Nothing that is saved' )
	).toBeHidden();
} );

test( 'Rename and Duplicate ask before they use a name that the site has', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( '.card { color: red }' );
	wp.site.php( "wp_update_custom_css_post( '.extra { top: 0 }' );" );
	wp.addPost( paragraph( 'Other', 'note' ) );
	const ids = [ 1, 2, 3, 4 ].map( () =>
		wp.addPost( paragraph( 'One', 'card' ) )
	);
	await editor.openPost( ids[ 0 ] );
	await editor.openDock( 'bottom' );
	await editor.tab( 'Classes' ).click();
	await open( editor, 'card' );
	await editor.button( 'Rename' ).click();
	await page.getByLabel( 'New name' ).fill( 'extra' );
	await page.keyboard.press( 'Enter' );
	await expect(
		page.getByRole( 'checkbox', { name: /“.?extra.?” already/ } )
	).not.toBeChecked();
	await expect( editor.button( 'Rename' ) ).toBeDisabled();
	const places = editor.modal.getByRole( 'group', { name: 'Places' } );
	await expect( places.getByRole( 'link' ) ).toHaveCount( 4 );
	expect(
		await places.evaluate(
			( list ) => list.scrollHeight - list.clientHeight
		)
	).toBe( 0 );

	await editor.button( /^Back/ ).click();
	await editor.button( 'Duplicate' ).click();
	await page.getByLabel( 'Name of the copy' ).fill( 'note' );
	await page.keyboard.press( 'Enter' );
	await expect( editor.button( 'Duplicate anyway' ) ).toBeVisible();
	expect( await editor.workingText() ).not.toContain( '.note' );
	await editor.button( 'Duplicate anyway' ).click();
	expect( await editor.workingText() ).toContain( '.note' );
} );
