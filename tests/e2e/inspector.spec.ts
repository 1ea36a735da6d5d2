import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { BLUE, GREEN, RED, expect, paragraph, test } from './support/fixtures';

const CSS =
	'/*\n@hint alarm | Red text\n@hint calm | Green text\n*/\n.x .calm { top: 0 }\n.alarm { color: red }\n.calm { color: green }\n';

test( 'suggestions are previewed; classes are copied, and changed on several blocks in one step', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( CSS );
	await editor.openPost(
		wp.addPost(
			`${ paragraph( 'One', 'own' ) }<!-- wp:heading --><h2 class="wp-block-heading">Two</h2><!-- /wp:heading -->`
		)
	);
	await editor.select( 'One' );
	await editor.field.press( 'ArrowDown' );
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', RED );
	await editor.expectAccessible( 'panel' );
	await editor.options.last().hover();
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', GREEN );
	await editor.field.press( 'Escape' );
	await expect( editor.block( 'One' ) ).not.toHaveClass( /alarm|calm/ );
	await expect( editor.topButton( 'Undo' ) ).toBeDisabled();
	await expect( editor.topButton( 'Save' ) ).toBeDisabled();

	await page.getByRole( 'button', { name: 'Copy classes' } ).click();
	await editor.block( 'Two' ).click( { modifiers: [ 'Shift' ] } );
	await editor.showInspector();
	await expect( page.locator( '.kntnt-global-styles-token' ) ).toHaveText( [
		'own(some)',
	] );
	await editor.field.fill( 'green' );
	await editor.field.press( 'ArrowDown' );
	await editor.field.press( 'Enter' );
	expect( await editor.classNames() ).toEqual( [ 'own calm', 'calm' ] );
	await expect( editor.block( 'Two' ) ).toHaveCSS( 'color', GREEN );
	await editor.expectAccessible( 'several' );
	await page.getByRole( 'button', { name: 'Remove calm' } ).click();
	expect( await editor.classNames() ).toEqual( [ 'own', null ] );
	for ( const expected of [
		[ 'own calm', 'calm' ],
		[ 'own', null ],
	] ) {
		await editor.topButton( 'Undo' ).click();
		await expect.poll( () => editor.classNames() ).toEqual( expected );
	}

	await editor.canvas.getByRole( 'textbox', { name: 'Add title' } ).click();
	await editor.select( 'Two' );
	await page.getByRole( 'button', { name: 'Paste classes' } ).click();
	expect( await editor.classNames() ).toEqual( [ 'own', 'own' ] );
} );

test( 'a long list of suggestions grows to its end', async ( {
	wp,
	editor,
} ) => {
	wp.setCss(
		Array.from( { length: 100 }, ( _, n ) => `/* @hint c${ n } */` ).join(
			''
		)
	);
	await editor.openPost( wp.addPost( paragraph( 'One' ) ) );
	await editor.select( 'One' );
	await editor.field.press( 'ArrowDown' );
	await expect
		.poll( async () => {
			await editor.options.last().scrollIntoViewIfNeeded();
			return editor.options.count();
		} )
		.toBe( 100 );
	await editor.field.press( 'ArrowUp' );
	await editor.field.press( 'Enter' );
	expect( await editor.classNames() ).toEqual( [ 'c99' ] );
} );

test( 'a token leads to its rule, and an unknown class gets one', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( CSS );
	await editor.openPost(
		wp.addPost( paragraph( 'One', 'calm has-text-align-left 2xl:new' ) )
	);
	await editor.select( 'One' );
	await expect(
		page.locator( '.kntnt-global-styles-token.is-unknown' )
	).toHaveText( [ '2xl:new' ] );

	await page
		.getByRole( 'button', { name: 'Show the rule for calm' } )
		.click();
	await expect
		.poll( () =>
			page.evaluate(
				() =>
					document
						.getSelection()
						.anchorNode?.parentElement.closest( '.cm-line' )
						?.textContent
			)
		)
		.toBe( '.calm { color: green }' );
	await editor.button( 'Cancel' ).click();

	await page.getByRole( 'button', { name: 'Create rule' } ).click();
	await expect( editor.code ).toContainText( '@hint 2xl:new' );
	await editor.paste( 'color: blue;' );
	expect( await editor.text() ).toBe(
		`${ CSS }\n/* @hint 2xl:new */\n.\\32 xl\\:new {\n\tcolor: blue;\n}\n`
	);
	await editor.button( 'Update Preview' ).click();
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', BLUE );
	await expect( page.getByText( 'Unknown class' ) ).toBeHidden();
} );

test( 'the main flow works by keyboard alone', async ( {
	wp,
	editor,
	page,
} ) => {
	const id = wp.addPost( paragraph( 'One' ) );
	await editor.openPost( id );
	const tabTo = async ( target ) => {
		for (
			let presses = 0;
			presses < 80 &&
			! ( await target.evaluateAll( ( all ) =>
				all.some( ( element ) => element.matches( ':focus' ) )
			) );
			presses++
		) {
			await page.keyboard.press( 'Tab' );
		}
		await expect( target ).toBeFocused();
	};
	await editor.openModal();
	await page.keyboard.type( '/* @hint calm */\n' );
	await page.keyboard.press( 'Tab' );
	await page.keyboard.type( '.calm { color: green; }' );
	await page.keyboard.press( 'Control+m' );
	await tabTo( editor.button( 'Update Preview' ) );
	await page.keyboard.press( 'Enter' );

	await page.keyboard.press( 'Shift+Alt+o' );
	await expect(
		page.getByRole( 'link', { name: /Paragraph|One/ } ).first()
	).toBeFocused();
	await page.keyboard.press( 'Enter' );
	await expect( editor.block( 'One' ) ).toHaveClass( /is-selected/ );
	await tabTo( editor.field );
	await page.keyboard.press( 'ArrowDown' );
	await expect( editor.options ).toHaveText( [ 'calm' ] );
	await page.keyboard.press( 'Enter' );
	await page.keyboard.press( 'Control+s' );
	await editor.expectPublished(
		'/* @hint calm */\n\t.calm { color: green; }'
	);
	expect( wp.content( id ) ).toBe( paragraph( 'One', 'calm' ) );
} );

test( 'right to left and in a 400 px window, everything is in view and code reads left to right', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( CSS );
	wp.site.addLanguage( 'ar' );
	wp.site.php( "update_user_meta( 1, 'locale', 'ar' );" );
	await editor.openPost( wp.addPost( paragraph( 'One', 'calm w-1/2' ) ) );
	await page.setViewportSize( { width: 400, height: 760 } );
	await editor.select( 'One' );
	await editor.field.press( 'ArrowDown' );
	await expect( editor.options ).toBeInViewport( { ratio: 0.99 } );
	await editor.expectAccessible( 'panel-rtl' );

	await editor.openModal();
	await expect( editor.modal ).toHaveCSS( 'direction', 'rtl' );
	await expect( editor.code ).toHaveCSS( 'direction', 'ltr' );
	for ( const name of [
		'Close',
		'Format',
		'Import, export and more',
		'Cancel',
		'Update Preview',
		'Publish CSS',
	] ) {
		await expect( editor.button( name ) ).toBeInViewport( { ratio: 0.99 } );
	}
	await editor.expectAccessible( 'modal-rtl' );
} );

test( 'at most 15 KB of gzipped script loads before the modal', () => {
	expect(
		gzipSync( readFileSync( 'js/editor.js' ) ).length
	).toBeLessThanOrEqual( 15_000 );
} );

test( 'a block has the tabs that it has without us, and its classes are in sight', async ( {
	wp,
	editor,
	page,
} ) => {
	const id = wp.addPost(
		`${ paragraph( 'Text' ) }<!-- wp:heading --><h2 class="wp-block-heading">Heading</h2><!-- /wp:heading --><!-- wp:group --><div class="wp-block-group">${ paragraph( 'Inner' ) }</div><!-- /wp:group -->`
	);
	const inspector = page.locator( '.block-editor-block-inspector' );
	async function tabs( check = async () => {} ) {
		await editor.openPost( id );
		const counts = [];
		for ( const [ index, title ] of [
			'Paragraph',
			'Heading',
			'Group',
		].entries() ) {
			await page.evaluate( ( at ) => {
				wp.data
					.dispatch( 'core/block-editor' )
					.selectBlock(
						wp.data.select( 'core/block-editor' ).getBlockOrder()[
							at
						]
					);
				wp.data
					.dispatch( 'core/interface' )
					.enableComplementaryArea( 'core', 'edit-post/block' );
			}, index );
			await expect(
				inspector.locator( '.block-editor-block-card__title' )
			).toContainText( title );
			await inspector
				.locator( '.components-tools-panel, .components-panel__body' )
				.first()
				.waitFor();
			await check();
			counts.push( await inspector.getByRole( 'tab' ).count() );
		}
		return counts;
	}
	const withUs = await tabs( () => expect( editor.field ).toBeInViewport() );
	wp.site.php( "update_option( 'active_plugins', [] );" );
	expect( withUs ).toEqual( await tabs() );
} );

test( 'a pasted block style replaces the one that the block has', async ( {
	wp,
	editor,
	page,
} ) => {
	await editor.openPost(
		wp.addPost(
			paragraph( 'One', 'is-style-a card' ) +
				paragraph( 'Two', 'is-style-b' )
		)
	);
	await editor.select( 'One' );
	await page.getByRole( 'button', { name: 'Copy classes' } ).click();
	await editor.select( 'Two' );
	await page.getByRole( 'button', { name: 'Paste classes' } ).click();
	expect( await editor.classNames() ).toEqual( [
		'is-style-a card',
		'is-style-a card',
	] );
} );
