import { GREEN, RED, expect, paragraph, test } from './support/fixtures';

const SOUND = '.a { color: red; }\n.b { color: green }';
const BROKEN = '.a { color: red; \n.b { color: green }';

const pageButton = ( page, name ) =>
	page.getByRole( 'button', { name, exact: true } );

const isSave = ( url ) =>
	decodeURIComponent( url.href ).includes(
		'kntnt-global-styles/v1/stylesheet'
	);

async function deleteFirstBrace( editor ) {
	await editor.code.press( 'Control+Home' );
	await editor.code.press( 'End' );
	await editor.code.press( 'Backspace' );
}

test( 'a missing brace is mended only while typing, and publishing asks about it', async ( {
	wp,
	editor,
	page,
	visitor,
} ) => {
	wp.setCss( SOUND );
	const id = wp.addPost( paragraph( 'One', 'a' ) + paragraph( 'Two', 'b' ) );
	await editor.openScreen( `/?p=${ id }` );
	const two = editor.preview.getByText( 'Two', { exact: true } );
	await expect( two ).toHaveCSS( 'color', GREEN );

	await page.clock.install();
	await page.clock.pauseAt( Date.now() + 5000 );
	await deleteFirstBrace( editor );
	await page.clock.runFor( 1500 );
	await expect( two ).toHaveCSS( 'color', GREEN );
	await page.clock.runFor( 1000 );
	await expect( two ).not.toHaveCSS( 'color', GREEN );
	await page.clock.resume();

	await page.keyboard.press( 'Control+s' );
	await expect( page.getByRole( 'dialog' ) ).toContainText( 'on line 1 ' );
	await editor.expectAccessible(
		'publish-anyway',
		'.components-modal__frame'
	);
	await pageButton( page, 'Keep editing' ).click();
	await expect( editor.code ).toBeFocused();
	expect( wp.css() ).toBe( SOUND );
	await editor.button( 'Publish CSS' ).click();
	await pageButton( page, 'Publish anyway' ).click();
	await editor.expectPublished( BROKEN );
	await visitor.goto( `${ wp.url }/?p=${ id }` );
	await expect( two ).toHaveCSS(
		'color',
		await visitor
			.getByText( 'Two', { exact: true } )
			.evaluate( ( element ) => window.getComputedStyle( element ).color )
	);

	// The error is no longer new.
	await editor.code.press( 'Control+Home' );
	await editor.paste( '.c {}\n' );
	await page.keyboard.press( 'Control+s' );
	await editor.expectPublished( `.c {}\n${ BROKEN }` );

	await editor.code.press( 'Control+Home' );
	await editor.paste( '.begun:hovr,\n' );
	await page.keyboard.press( 'Control+s' );
	await expect( page.getByRole( 'dialog' ) ).toContainText( 'on line 1 ' );
} );

test( 'a post is saved without a draft that has a brace too many, and the canvas shows the loss', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( SOUND );
	const id = wp.addPost( paragraph( 'One', 'a' ) + paragraph( 'Two', 'b' ) );
	await editor.openPost( id );
	await editor.block( 'One' ).fill( 'Changed' );
	await editor.openDock();
	await editor.code.press( 'Control+Home' );
	await editor.code.press( 'End' );
	await page.keyboard.type( '}' );
	await expect( editor.block( 'Two' ) ).not.toHaveCSS( 'color', GREEN );
	await editor.topButton( 'Save' ).click();
	await expect(
		editor.modal.getByText( /stays a draft.* line 1 / )
	).toBeVisible();
	await editor.expectAccessible( 'held-in-dock' );
	expect( [ wp.css(), wp.content( id ) ] ).toEqual( [
		SOUND,
		expect.stringContaining( 'Changed' ),
	] );

	await editor.button( 'Close' ).click();
	await expect( editor.notice( /stays a draft.* line 1 / ) ).toBeVisible();
	await page.screenshot( { path: '.cache/screens/held.png' } );
	await pageButton( page, 'Publish anyway' ).click();
	await editor.expectPublished( SOUND.replace( '}', '}}' ) );
} );

test( 'the site editor’s save panel and the widget editor hold such a draft back too', async ( {
	wp,
	editor,
	page,
} ) => {
	page.on( 'dialog', ( dialog ) => dialog.accept() );
	wp.setCss( SOUND );
	await editor.openSiteEditor();
	await editor.draft( BROKEN );
	await editor.topButton( 'Save' ).click();
	await editor.confirmSave();
	await expect( editor.notice( /stays a draft.* line 1 / ) ).toBeVisible();
	await expect( editor.topButton( 'Save' ) ).toBeEnabled();
	await page.screenshot( { path: '.cache/screens/held-site-editor.png' } );

	wp.useClassicTheme();
	wp.site.php(
		"update_option( 'widget_block', [ 2 => [ 'content' => $input ], '_multiwidget' => 1 ] ); update_option( 'theme_switched', false ); wp_set_sidebars_widgets( [ 'sidebar-1' => [ 'block-2' ] ] );",
		`<!-- wp:group --><div class="wp-block-group">${ paragraph( 'One', 'a' ) }${ paragraph( 'Two', 'b' ) }</div><!-- /wp:group -->`
	);
	await editor.visit( 'widgets.php' );
	await editor.draft( BROKEN );
	await expect( editor.block( 'Two' ) ).not.toHaveCSS( 'color', GREEN );
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', RED );
	await editor.block( 'One' ).fill( 'Changed' );
	await editor.topButton( 'Update' ).click();
	await expect( editor.notice( /stays a draft.* line 1 / ) ).toBeVisible();
	expect( wp.css() ).toBe( SOUND );
} );

test( 'every tab and dock shows the state and the count of problems', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( '.a { colr: red }' );
	await editor.openPost( wp.addPost( paragraph( 'One', 'a' ) ) );
	await editor.select( 'One' );
	await editor.openModal();
	await expect( editor.button( 'Publish CSS' ) ).toBeDisabled();
	await editor.paste( '.b { top: 0 }\n' );
	await editor.button( 'Review changes' ).click();
	for ( const place of [ 'modal', 'side', 'bottom' ] ) {
		if ( place !== 'modal' ) {
			await editor.button( `Dock to the ${ place }` ).click();
		}
		for ( const tab of await editor.modal.getByRole( 'tab' ).all() ) {
			await tab.click();
			await expect( editor.status ).toHaveText( 'Draft' );
			for ( const part of [
				editor.status,
				editor.button( '1 problem' ),
			] ) {
				await expect( part ).toBeInViewport( { ratio: 0.99 } );
				await part.click( { trial: true } );
			}
		}
		await editor.expectAccessible( `status-${ place }` );
	}

	await editor.button( 'Publish CSS' ).click();
	await expect( editor.modal.getByText( 'are published now' ) ).toBeVisible();
	await editor.button( '1 problem' ).click();
	await expect( editor.button( 'Line 2' ) ).toBeFocused();

	// While the server has not looked, there is no all-clear.
	await editor.write( '.a {}' );
	await expect( editor.modal.getByText( 'No problems' ) ).toBeVisible();
	const release = await editor.hold( '/preview' );
	await editor.paste( '\n.b {' );
	await expect( editor.modal.getByText( 'Checking…' ) ).toBeVisible();
	release();
	await expect( editor.button( '1 problem' ) ).toBeVisible();

	await editor.write( '.a {}' );
	await editor.tab( 'Optimize' ).click();
	await expect( editor.modal.getByRole( 'checkbox' ).first() ).toBeVisible();
	const asked = page.waitForRequest( ( request ) =>
		decodeURIComponent( request.url() ).includes( 'v1/optimize' )
	);
	await editor.button( 'Publish CSS' ).click();
	await asked;
} );

test( 'a lost answer is looked into, and errors are told in plain words', async ( {
	wp,
	editor,
	page,
} ) => {
	await editor.openScreen();
	async function publishWith( css, handle ) {
		await page.unrouteAll();
		await page.route( isSave, ( route ) =>
			handle( route, route.request().method() === 'POST' )
		);
		await editor.write( css );
		await page.keyboard.press( 'Control+s' );
	}
	const loseAnswer = async ( route ) => {
		await route.fetch();
		await route.abort();
	};

	await publishWith( '.saved {}', ( route, isPost ) =>
		isPost ? loseAnswer( route ) : route.continue()
	);
	await expect( editor.notice( 'Global styles published.' ) ).toBeVisible();
	await editor.expectPublished( '.saved {}' );

	await publishWith( '.unknown {}', loseAnswer );
	await expect( editor.notice( 'not known whether' ) ).toBeVisible();
	await page.keyboard.press( 'Control+z' );
	await page.keyboard.press( 'Control+z' );
	await expect( editor.status ).toHaveText( 'Not confirmed' );
	await page.unrouteAll( { behavior: 'wait' } );
	await expect( editor.status ).toHaveText( 'Draft' );
	expect( wp.css() ).toBe( '.unknown {}' );
	await expect( editor.notice( 'not known whether' ) ).toBeHidden();

	// A proxy gives up while PHP goes on.
	await publishWith( '.late {}', ( route, isPost ) =>
		isPost
			? route.fulfill( { status: 504, body: '<h1>Time-out</h1>' } )
			: route.continue()
	);
	await expect( editor.notice( 'may still arrive' ) ).toBeVisible();
	wp.setCss( '.late {}' );
	await expect( editor.status ).toHaveText( 'Published' );

	await publishWith( '.refused {}', ( route, isPost ) =>
		isPost
			? route.fulfill( {
					status: 500,
					json: {
						code: 'internal_server_error',
						message: '<p>Critical</p>',
					},
				} )
			: route.continue()
	);
	await expect(
		editor.notice( /not published.* The server ran into an error/ )
	).toBeVisible();

	await page.unrouteAll();
	await page.context().clearCookies();
	await page.keyboard.press( 'Control+s' );
	await expect(
		editor.notice( /not published.* Your login has expired/ )
	).toBeVisible();
	await wp.logIn( page.request );
	await page.keyboard.press( 'Control+s' );
	await editor.expectPublished( '.refused {}' );
} );
