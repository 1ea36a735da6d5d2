import { RED, expect, paragraph, test } from './support/fixtures';

const CSS =
	'/* @hint card | A box */\n.card { color: red }\n.card-title, .spare { top: 0 }';

test( 'the manager lists, filters and renames, and the open document follows', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( CSS );
	const pattern = wp.addPost( paragraph( 'Synced', 'card' ), {
		post_type: 'wp_block',
		post_title: 'Pattern',
	} );
	const other = wp.addPost( paragraph( 'Other', 'card typo' ), {
		post_title: '<b>Other</b> & co',
	} );
	const id = wp.addPost(
		`${ paragraph( 'One', 'card card-title' ) }\n\n<!-- wp:block {"ref":${ pattern }} /-->`
	);
	await editor.openPost( id );
	await editor.block( 'One' ).fill( 'Unsaved' );
	await editor.openModal();

	let release;
	const held = new Promise( ( resolve ) => ( release = resolve ) );
	await page.route( /v1(\/|%2F)index/, async ( route ) =>
		route.continue(
			route.request().method() === 'POST' ? await held : undefined
		)
	);
	await editor.tab( 'Classes' ).click();
	const names = editor.modal.getByRole( 'rowheader' );
	const show = ( label ) =>
		editor.modal
			.getByRole( 'combobox', { name: 'Show' } )
			.selectOption( { label } );
	await expect(
		editor.modal.getByRole( 'progressbar', { name: 'Indexing' } )
	).toBeAttached();
	await expect(
		editor.modal.getByRole( 'row', { name: 'spare' } )
	).toContainText( 'Not known yet' );
	await editor.expectAccessible( 'classes' );
	await show( 'Defined, never used' );
	await expect( names ).toHaveText( [] );
	release();
	await expect( names ).toHaveText( [ 'spare' ] );
	await show( 'Used, never defined' );
	await expect( names ).toHaveText( [ 'typo' ] );
	await show( 'All classes' );
	await editor.modal.getByRole( 'searchbox' ).fill( 'box' );
	await expect( editor.modal.getByRole( 'row' ).last() ).toHaveText(
		'cardA boxYes3'
	);

	await editor.button( 'card' ).click();
	await expect(
		editor.modal.getByRole( 'link', { name: /^Other & co/ } )
	).toHaveAttribute( 'href', new RegExp( `post=${ other }&action=edit` ) );
	await editor.button( 'Rename' ).click();
	const review = async ( name ) => {
		await editor.modal.getByLabel( 'New name' ).fill( name );
		await page.keyboard.press( 'Enter' );
	};
	await review( 'spare' );
	await expect( editor.button( 'Rename' ) ).toBeDisabled();
	await editor.expectAccessible( 'rename' );
	await review( 'tile--big' );
	await editor.button( 'Rename' ).click();
	await expect(
		editor.modal.getByText( /Renamed.*changed: 3/ )
	).toBeVisible();
	await editor.tab( 'Stylesheet' ).click();
	await expect( editor.code ).toContainText( '.tile--big { color' );
	await editor.button( 'Cancel' ).click();

	for ( const text of [ 'Unsaved', 'Synced' ] ) {
		await expect( editor.block( text ) ).toHaveClass( /tile--big/ );
		await expect( editor.block( text ) ).toHaveCSS( 'color', RED );
	}
	await editor.topButton( 'Save' ).click();
	await expect( editor.notice( 'updated' ) ).toBeVisible();
	expect( wp.content( id ) ).toContain(
		'<p class="tile--big card-title">Unsaved</p>'
	);

	await editor.openPost( other );
	expect(
		await page.evaluate( () =>
			wp.data
				.select( 'core/block-editor' )
				.getBlocks()
				.map( ( block ) => [
					block.isValid,
					block.attributes.className,
				] )
		)
	).toEqual( [ [ true, 'tile--big typo' ] ] );
} );

test( 'an interrupted rename resumes, and an open template follows without becoming edited', async ( {
	wp,
	editor,
	request,
} ) => {
	wp.setCss( CSS );
	wp.site.php(
		"foreach ( range( 1, 30 ) as $n ) { wp_insert_post( [ 'post_title' => $n, 'post_content' => '<p class=\"card\">' ] ); }"
	);
	wp.addPost( paragraph( 'Blog', 'card' ), {
		post_type: 'wp_template',
		post_name: 'home',
		import_id: 999,
		tax_input: { wp_theme: [ 'twentytwentyfive' ] },
	} );
	await wp.logIn( request );
	const rest = await wp.rest( request );
	await rest( '/index', {} );
	await rest( '/rename', { from: 'card', to: 'tile' } );

	await editor.openSiteEditor();
	await expect( editor.block( 'Blog' ) ).toHaveClass( /card/ );
	await expect( editor.block( 'Blog' ) ).toHaveCSS( 'color', RED );
	await editor.openModal();
	await editor.tab( 'Classes' ).click();
	await editor.button( 'Resume' ).click();
	await expect(
		editor.modal.getByText( /Renamed.*changed: 31/ )
	).toBeVisible();
	await editor.button( 'Cancel' ).click();
	await expect( editor.block( 'Blog' ) ).toHaveClass( /tile/ );
	await expect( editor.block( 'Blog' ) ).toHaveCSS( 'color', RED );
	await expect( editor.topButton( 'Save' ) ).toBeDisabled();
} );
