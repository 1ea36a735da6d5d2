import { BUTTON } from './support/blocks';
import { RED, expect, paragraph, test } from './support/fixtures';

const SECTION = 'From the theme and WordPress';

/** Starts a rule from a declaration that wins now, and gives it another value. */
async function override( editor, declaration: string, value: string ) {
	await editor.button( `Override ${ declaration }` ).click();
	await expect( editor.rules.locator( ':focus' ) ).toContainText(
		declaration
	);
	for ( let left = declaration.split( ': ' )[ 1 ].length; left; left-- ) {
		await editor.page.keyboard.press( 'Backspace' );
	}
	await editor.paste( value );
}

test( 'the Block tab shows what wins from elsewhere, and overrides it with no more weight than it takes', async ( {
	wp,
	editor,
	visitor,
} ) => {
	wp.useClassicTheme();
	wp.addPlugin(
		`add_action( 'enqueue_block_assets', function () { wp_register_style( 'look', false ); wp_add_inline_style( 'look', 'p.card.card { z-index: 2; order: 5 } p { order: 1; top: 1px !important } @media print { .card { left: 1px } }' ); wp_enqueue_style( 'look' ); } );`
	);
	wp.setCss( '.card.card.card { order: 2 }\n' );
	const id = wp.addPost( paragraph( 'One', 'card' ) );
	await editor.openPost( id );
	await editor.openBlockTab( 'One' );
	await editor.button( SECTION ).click();
	const source = editor.modal
		.getByRole( 'listitem' )
		.filter( { hasText: 'p.card.card' } );
	await expect( source ).toContainText( /^From the theme.*z-index: 2/ );
	await expect( editor.button( /^Override (order|left)/ ) ).toHaveCount( 0 );
	await expect( editor.modal ).not.toContainText( 'animation' );
	await editor.expectAccessible( 'foreign-rules' );

	await override( editor, 'z-index: 2', '3' );
	await override( editor, 'top: 1px', '4px' );
	await expect( editor.button( /^Override (z-index|top)/ ) ).toHaveCount( 0 );
	await editor.button( 'Publish CSS' ).click();
	await editor.expectPublished(
		'.card.card.card { order: 2; z-index: 3 }\n\n.card {\n\ttop: 4px !important;\n}\n'
	);
	await visitor.goto( `${ wp.url }/?p=${ id }` );
	await expect( visitor.locator( '.card' ) ).toHaveCSS( 'z-index', '3' );
	await expect( visitor.locator( '.card' ) ).toHaveCSS( 'top', '4px' );
} );

test( 'the Element tab does the same, also for a disabled button', async ( {
	wp,
	editor,
	page,
} ) => {
	const id = wp.addPost(
		`${ BUTTON }<!-- wp:html --><button class="sold-out" disabled>Sold out</button><!-- /wp:html -->`
	);
	await editor.openScreen( `/?p=${ id }` );
	async function pick( text: string ) {
		await page.getByRole( 'button', { name: 'Pick an element' } ).click();
		// The frame is scaled, which Playwright's own click does not count on.
		const place = await editor.preview
			.getByText( text, { exact: true } )
			.evaluate( ( element ) => {
				element.scrollIntoView( { block: 'center' } );
				const view = element.ownerDocument.defaultView;
				const frame = view.frameElement.getBoundingClientRect();
				const scale = frame.width / view.innerWidth;
				const { x, y, width, height } = element.getBoundingClientRect();
				return [
					frame.x + ( x + width / 2 ) * scale,
					frame.y + ( y + height / 2 ) * scale,
				];
			} );
		await page.mouse.click( ...place );
	}
	await expect( editor.preview.getByText( 'Sold out' ) ).toBeVisible();
	await pick( 'Sold out' );
	await expect( editor.button( 'Start a rule for sold-out' ) ).toBeVisible();

	await pick( 'Buy' );
	await editor.button( SECTION ).click();
	await override(
		editor,
		'background-color: var(--wp--preset--color--contrast)',
		'red'
	);
	await expect( editor.preview.getByText( 'Buy' ) ).toHaveCSS(
		'background-color',
		RED
	);
	expect( await editor.workingText() ).toBe(
		'.cta .wp-block-button__link {\n\tbackground-color: red;\n}\n'
	);
	await editor.expectAccessible( 'foreign-element' );
} );
