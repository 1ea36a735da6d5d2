import { expect, paragraph, test } from './support/fixtures';

const CSS = '/* ✅ */\n.card::after { content: "✅ 1️⃣ 😀" }';

/** WordPress keeps its test of the browser's emoji here. */
const lackEmoji = ( page ) =>
	page.addInitScript( () =>
		window.sessionStorage.setItem(
			'wpEmojiSettingsSupports',
			JSON.stringify( {
				supportTests: { flag: false, emoji: false },
				timestamp: Date.now(),
			} )
		)
	);

/** Waits until the swap is at work, or the test would prove nothing. */
async function expectEmojiSwap( page ) {
	await page.waitForFunction( () => {
		const probe = document.body.appendChild(
			document.createElement( 'p' )
		);
		probe.textContent = '😀';
		setTimeout( () => probe.remove(), 200 );
		return document.querySelector( 'body > p > img.emoji' );
	} );
}

const SCREENS = {
	'Appearance → Global Styles': ( editor ) => editor.openScreen(),
	async 'the widget editor'( editor ) {
		await editor.visit( 'widgets.php' );
		await editor.openModal();
	},
	async 'the Customizer'( editor, wp ) {
		const { page } = editor;
		await wp.logIn( page.request );
		await page.goto(
			`${ wp.url }/wp-admin/customize.php?autofocus[section]=sidebar-widgets-sidebar-1`
		);
		await page
			.locator( '#customize-controls' )
			.getByText( 'Widget', { exact: true } )
			.click();
		await editor.openModal();
	},
};

for ( const [ name, open ] of Object.entries( SCREENS ) ) {
	test( `emoji stay text in ${ name }, in a browser that lacks some`, async ( {
		wp,
		editor,
		page,
	} ) => {
		wp.useClassicTheme();
		wp.setCss( CSS );
		wp.site.php(
			"update_option( 'widget_block', [ 2 => [ 'content' => $input ], '_multiwidget' => 1 ] ); update_option( 'theme_switched', false ); wp_set_sidebars_widgets( [ 'sidebar-1' => [ 'block-2' ] ] );",
			paragraph( 'Widget', 'card' )
		);
		// A plugin may bring the script to a screen that WordPress leaves it out of.
		wp.addPlugin(
			"add_action( 'customize_controls_print_scripts', 'print_emoji_detection_script' );"
		);
		await lackEmoji( page );
		await open( editor, wp );
		await expectEmojiSwap( page );

		await editor.code.press( 'Control+End' );
		await page.keyboard.press( 'Enter' );
		await page.keyboard.type( '🎉 {' );
		await expect( editor.code ).toContainText( '✅ 1️⃣ 😀' );
		await editor.tab( 'History' ).click();
		await expect(
			editor.modal.getByRole( 'textbox', { name: 'Your text' } )
		).toContainText( '🎉' );
		await editor.tab( 'Classes' ).click();
		await editor.button( 'card' ).click();
		await expect(
			editor.modal.getByRole( 'textbox', { name: 'Rule .card::after' } )
		).toContainText( '😀' );
		await expect(
			page.locator( '.cm-editor img.emoji, style img' )
		).toHaveCount( 0 );
		await editor.button( 'Publish CSS' ).click();
		await editor.expectPublished( `${ CSS }\n🎉 {}` );
	} );
}

test( 'a script that rewrites all text on the page changes no CSS, and typing goes on', async ( {
	wp,
	editor,
	page,
} ) => {
	const css = '.card { content: "a"; top: 0 }';
	wp.setCss( css );
	await editor.openScreen();
	await page.evaluate( () => {
		function curlQuotes() {
			const texts = document.createTreeWalker(
				document.querySelector( '.wrap' ),
				window.NodeFilter.SHOW_TEXT
			);
			while ( texts.nextNode() ) {
				if ( texts.currentNode.data.includes( '"' ) ) {
					texts.currentNode.data = texts.currentNode.data.replaceAll(
						'"',
						'”'
					);
				}
			}
		}
		new window.MutationObserver( curlQuotes ).observe( document.body, {
			subtree: true,
			childList: true,
			characterData: true,
		} );
		curlQuotes();
	} );
	await expect( editor.status ).toHaveText( 'Published' );

	await editor.code.press( 'Control+End' );
	await page.keyboard.type( ' b{content:"b' );
	await editor.tab( 'Classes' ).click();
	await editor.button( 'card' ).click();
	await editor.modal
		.getByRole( 'textbox', { name: 'Rule .card' } )
		.press( 'Control+End' );
	await page.keyboard.press( 'ArrowLeft' );
	await page.keyboard.type( ';' );
	expect( await editor.workingText() ).toBe(
		'.card { content: "a"; top: 0 ;} b{content:"b"}'
	);
} );
