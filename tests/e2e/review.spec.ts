import { Editor } from './support/editor';
import { group } from './support/blocks';
import { BLUE, RED, expect, paragraph, test } from './support/fixtures';

const PUBLISHED = `:root { --ink: blue }
.card { color: var(--ink) }
.card:hover { top: 0 }
.gone { order: 1 }
.tall { height: 20px }
.photo { background: url(a.png) }
`;

const pagesOf = ( editor ) =>
	editor.modal
		.getByRole( 'list', { name: 'Pages that change' } )
		.getByRole( 'listitem' );

test( 'a review lists what changes and what gets worse, and shows a page before and after', async ( {
	wp,
	editor,
	page,
	context,
} ) => {
	wp.setCss( PUBLISHED );
	const add = ( title, content, fields = {} ) =>
		wp.addPost( content, {
			post_title: title,
			post_type: 'page',
			...fields,
		} );
	const id = add( 'Inked', paragraph( 'One', 'card' ) );
	add(
		'Grown',
		group(
			'box',
			paragraph( 'Two', 'tall' ) +
				paragraph( 'Pushed' ) +
				paragraph( 'Lined', 'themed' )
		)
	);
	add(
		'Harmed',
		paragraph( 'Pale', 'pale' ) +
			paragraph( 'On a picture', 'pale photo' ) +
			paragraph( 'Wide', 'wide' ) +
			paragraph( 'Tablet', 'tablet gone' )
	);
	add( 'Unpublished', paragraph( 'Three', 'card' ), {
		post_status: 'draft',
	} );
	const broken = add( 'Broken', paragraph( 'Four', 'card' ) );
	wp.addPlugin(
		`add_action( 'template_redirect', fn () => is_page( ${ broken } ) && wp_die( 'No' ) );
		add_action( 'wp_footer', fn () => print '<script>top.hasRun = true</script><style>.themed { border-top: 1px solid var(--ink) }</style>' );`
	);
	const draft = `${ PUBLISHED.replace( 'blue', 'red' )
		.replace( 'top: 0', 'top: 1px' )
		.replace( '20px', '90px' )
		.replace( /\.gone.*/, '' ) }
.pale { color: #ccc } .wide { min-width: 600px } .nowhere { top: 0 }
@media (600px < width < 700px) { .tablet { display: none } }
`;
	await editor.openPost( id );
	await editor.openDock();
	await expect( editor.button( 'Review changes' ) ).toBeHidden();
	await editor.write( draft );

	const requests = { open: 0, most: 0, methods: new Set() };
	const isPage = ( request ) =>
		request.url().includes( 'kntnt-global-styles-preview' );
	page.on( 'request', ( request ) => {
		if ( isPage( request ) ) {
			requests.most = Math.max( requests.most, ++requests.open );
			requests.methods.add( request.method() );
		}
	} );
	page.on(
		'response',
		( response ) => isPage( response.request() ) && requests.open--
	);
	const release = await editor.hold( '/review' );
	await editor.button( 'Review changes' ).click();
	await expect(
		editor.modal.getByRole( 'list', { name: 'What changed' } )
	).toContainText( 'Changed :root reaches .card' );
	await editor.button( 'Stop' ).click();
	await expect( editor.modal.getByText( /^Checked 0 pages/ ) ).toBeVisible();
	release();
	await editor.button( 'Check more pages' ).click();
	await expect(
		editor.modal.getByText(
			/^Checked 1\d pages\. That covers 3 of the 4 pages/
		)
	).toBeVisible( { timeout: 60_000 } );
	expect( requests ).toMatchObject( {
		most: 2,
		methods: new Set( [ 'GET' ] ),
	} );
	expect( await page.evaluate( () => window.hasRun ) ).toBeUndefined();

	const row = ( title ) => pagesOf( editor ).filter( { hasText: title } );
	await expect( row( 'Grown' ) ).toHaveText( /2 elements$/ );
	await expect( row( 'Inked' ) ).toHaveText(
		/1 element.*contrast of 1 text/
	);
	await expect( row( 'Harmed' ).getByRole( 'paragraph' ) ).toHaveText( [
		'At 1400 px the contrast of 1 text falls below WCAG AA.',
		'At 380 px the page now scrolls sideways.',
		'At 650 px 1 element that was visible is now hidden.',
	] );
	await expect(
		editor.notice( '“gone” loses its last rule, and is used in 1 place' )
	).toBeVisible();
	await expect(
		editor.modal
			.getByRole( 'list', { name: 'Not checked' } )
			.getByRole( 'listitem' )
	).toHaveText( [
		/^Broken.*500/,
		/^\.card:hover/,
		/^\.nowhere selects nothing/,
	] );
	await editor.expectAccessible( 'review' );

	const opened = context.waitForEvent( 'page' );
	await editor.button( 'Inked' ).click();
	const screen = new Editor( await opened, wp );
	const one = screen.preview.getByText( 'One', { exact: true } );
	const press = ( name ) =>
		screen.page.getByRole( 'button', { name, exact: true } ).click();
	await expect( one ).toHaveCSS( 'color', RED );
	expect( await screen.workingText() ).toBe( draft );
	await expect( screen.page.locator( '.is-changed' ) ).toHaveCount( 1 );
	await press( 'Before' );
	await expect( one ).toHaveCSS( 'color', BLUE );
	await screen.expectAccessible(
		'review-screen',
		'#kntnt-global-styles-screen'
	);
	await press( 'After' );
	await expect(
		screen.page.getByText( 'color: rgb(0, 0, 255) → rgb(255, 0, 0)' )
	).toBeVisible();
	await expect(
		screen.page.getByText( 'Its contrast is too low.' )
	).toBeVisible();
	await screen.page.getByRole( 'button', { name: /“One”$/ } ).click();
	await expect( screen.rule( '.card' ) ).toBeVisible();
	await screen.tab( 'Review' ).click();
	await press( 'Grown' );
	await expect(
		screen.preview.getByText( 'Two', { exact: true } )
	).toHaveCSS( 'height', '90px' );
	await press( '.tall' );
	await expect( screen.code ).toBeFocused();
	await screen.paste( '/* Later */' );
	await screen.tab( 'Review' ).click();
	await expect( screen.notice( 'results are old' ) ).toBeVisible();
	expect( wp.css() ).toBe( PUBLISHED );

	// Both tabs have the draft now, and neither loses what the other publishes.
	await screen.button( 'Publish CSS' ).click();
	await expect( screen.status ).toHaveText( 'Published' );
	await editor.button( 'Dock to the side' ).click();
	await expect( editor.modal ).toBeFocused();
	await page.keyboard.press( 'Control+s' );
	await editor.expectPublished( await screen.workingText() );
} );
