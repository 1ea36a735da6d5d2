import { expect, paragraph, test } from './support/fixtures';

const MARKED = 'One <span class="mark">two</span> three';
const LINE = 'style="text-decoration: underline;"';

/** Starts from new content, with some letters of its first block selected. */
async function selectIn( editor, html: string, from: number, to = from ) {
	await editor.page.evaluate(
		( markup ) =>
			void wp.data
				.dispatch( 'core/block-editor' )
				.resetBlocks( wp.blocks.parse( markup ) ),
		paragraph( html )
	);
	await editor.canvas.locator( 'p[data-block]' ).click();
	await editor.page.evaluate(
		( range ) => {
			const [ clientId ] = wp.data
				.select( 'core/block-editor' )
				.getBlockOrder();
			wp.data
				.dispatch( 'core/block-editor' )
				.selectionChange( clientId, 'content', ...range );
		},
		[ from, to ]
	);
	await expect
		.poll( () =>
			editor.canvas.evaluate(
				( { ownerDocument } ) =>
					`${ ownerDocument.getSelection() }`.length
			)
		)
		.toBe( to - from );
}

const expectTexts = ( page, ...texts ) =>
	expect
		.poll( () =>
			page.evaluate( () =>
				wp.data
					.select( 'core/block-editor' )
					.getBlocks()
					.map( ( { attributes } ) => `${ attributes.content }` )
			)
		)
		.toEqual( texts );

async function chooseFormat( page, name: string ) {
	await page
		.getByRole( 'toolbar', { name: 'Block tools' } )
		.getByRole( 'button', { name: 'More' } )
		.click();
	await page.getByRole( 'menu' ).getByText( name, { exact: true } ).click();
}

test( 'a text class lives with core’s formats, and with all that cuts or joins text', async ( {
	wp,
	editor,
	page,
} ) => {
	const { keyboard } = page;
	await editor.openPost( wp.addPost( paragraph( 'One' ) ) );

	await selectIn( editor, 'One two three', 4, 7 );
	await chooseFormat( page, 'Text classes' );
	await page.getByRole( 'dialog' ).getByRole( 'combobox' ).fill( 'mark ' );
	await keyboard.press( 'Escape' );
	await expect( editor.canvas.locator( 'p[data-block]' ) ).toBeFocused();
	await keyboard.press( 'Home' );
	await keyboard.press( 'Shift+ArrowRight' );
	await keyboard.press( 'Control+b' );
	await expectTexts(
		page,
		'<strong>O</strong>ne <span class="mark">two</span> three'
	);

	await selectIn( editor, MARKED, 0 );
	await keyboard.press( 'Shift+End' );
	await keyboard.press( 'Control+u' );
	await expectTexts( page, `<span ${ LINE }>${ MARKED }</span>` );
	await keyboard.press( 'Control+u' );
	await expectTexts( page, MARKED );

	// Content that is saved already may have both on one span.
	await selectIn( editor, `<span class="mark" ${ LINE }>One</span>`, 0 );
	await keyboard.press( 'Shift+End' );
	await keyboard.press( 'Control+u' );
	await expectTexts( page, '<span class="mark">One</span>' );

	await selectIn( editor, MARKED, 0 );
	await keyboard.press( 'Shift+End' );
	await keyboard.press( 'Control+i' );
	await chooseFormat( page, 'Strikethrough' );
	await expectTexts( page, `<em><s>${ MARKED }</s></em>` );

	await selectIn( editor, MARKED, 0 );
	await keyboard.press( 'Shift+End' );
	await editor.paste( 'https://example.test/', editor.canvas );
	await expectTexts(
		page,
		`<a href="https://example.test/">${ MARKED }</a>`
	);

	const neighbours = '<span class="a">One</span><span class="b">two</span>';
	await selectIn( editor, neighbours, 0 );
	await editor.canvas.locator( '.a' ).click();
	await keyboard.type( 'x' );
	await editor.paste( 'y', editor.canvas );
	await expectTexts(
		page,
		expect.stringMatching(
			/^<span class="a">O\w*xy\w*e<\/span><span class="b">two<\/span>$/
		)
	);

	await selectIn( editor, '<span class="mark">Onetwo</span>', 2 );
	await keyboard.press( 'Enter' );
	await expectTexts(
		page,
		'<span class="mark">On</span>',
		'<span class="mark">etwo</span>'
	);
	await keyboard.press( 'Home' );
	await keyboard.press( 'Backspace' );
	await expectTexts( page, '<span class="mark">Onetwo</span>' );
	await keyboard.press( 'Shift+Alt+2' );
	await expect( editor.canvas.locator( 'h2 > .mark' ) ).toHaveText(
		'Onetwo'
	);
} );

test( 'a choice holds for just the selected text, whatever spans it has', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss(
		'/* @group Ink\n@choose one\n@blocks text\n@hint mark | Marked\n@hint faint | Faint */'
	);
	await editor.openPost( wp.addPost( paragraph( 'One' ) ) );
	for ( const [ from, to, checked, expected ] of [
		[
			5,
			6,
			1,
			'One <span class="mark">t</span><span class="faint">w</span><span class="mark">o</span> three',
		],
		[ 0, 13, 0, '<span class="faint">One two three</span>' ],
	] ) {
		await selectIn( editor, MARKED, from, to );
		await chooseFormat( page, 'Text classes' );
		await expect(
			page.getByRole( 'radio', { name: 'Marked', checked: true } )
		).toHaveCount( checked );
		await page.getByRole( 'radio', { name: 'Faint' } ).check();
		await expectTexts( page, expected );
		await page.keyboard.press( 'Escape' );
	}
} );
