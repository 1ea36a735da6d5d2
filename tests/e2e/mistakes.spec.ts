import { readFileSync } from 'node:fs';
import { FRAMEWORKS } from '../../tools/lib/corpus';
import { BLUE, RED, expect, paragraph, test } from './support/fixtures';

const VALID = [ 'mistakes', 'more-mistakes' ]
	.flatMap( ( name ) =>
		JSON.parse(
			readFileSync( `tests/fixtures/cases/${ name }.json`, 'utf8' )
		)
	)
	.filter(
		( { mistake, css } ) => ! mistake && ! /@import|^\ufeff/.test( css )
	)
	// This site lacks the files that they name.
	.map( ( { css } ) =>
		css.replace( /url\((['"]?)(?!data:|#)(?=[\w./])/g, 'url($1//cdn.test/' )
	);

test( 'mistakes are marked in every view, and mended by mouse and keyboard', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.useClassicTheme();
	wp.site.write(
		'wp-content/themes/classic/extra.css',
		':root { --known: 1px }'
	);
	wp.site.php(
		"wp_update_custom_css_post( ':root { --wp--preset--color--contrast: red }' );"
	);
	const typed =
		':root { --brand: teal }\n.promo{colr:red; color:var(--brnd); margin:10 px; top: 1 px}\n// note\n';
	wp.setCss( typed );
	await editor.openPost( wp.addPost( paragraph( 'One', 'promo' ) ) );
	await editor.select( 'One' );
	await editor.openDock();
	const marks = editor.modal.locator( '.cm-lintRange' );
	await expect( marks ).toHaveText( [
		'colr',
		'--brnd',
		'10 px',
		'1 px',
		'// note',
	] );
	await page.keyboard.press( 'Control+s' );
	await editor.expectPublished( typed );

	await page.keyboard.press( 'Control+Shift+M' );
	await expect( editor.button( 'Line 2' ).first() ).toBeFocused();
	await editor.expectAccessible( 'mistakes' );
	await editor.button( 'Fix all 2 of this kind' ).first().press( 'Enter' );
	await expect( editor.code ).toContainText( 'margin:10px; top: 1px' );
	await page.keyboard.press( 'Control+z' );
	await expect( editor.code ).toContainText( 'margin:10 px; top: 1 px' );
	const release = await editor.hold( '/preview' );
	await editor.button( 'Make it a CSS comment' ).click();

	await editor.tab( 'Block' ).click();
	await expect( marks ).toHaveText( [ 'colr', '--brnd', '10 px', '1 px' ] );
	await marks.first().hover();
	const quickFix = editor.button( /Did you mean color\?/ );
	await expect( quickFix ).toBeVisible();
	// An answer that changes no mark must not close the tooltip.
	release();
	await editor.answered();
	await quickFix.click();
	await editor.rule( '.promo' ).getByRole( 'textbox' ).focus();
	await expect( marks ).toHaveCount( 3 );
	await page.keyboard.press( 'Home' );
	await page.keyboard.press( 'F8' );
	await page.keyboard.press( 'Control+.' );
	await expect( marks ).toHaveCount( 2 );
	await page.keyboard.press( 'Control+Shift+Period' );
	await editor.tab( 'Stylesheet' ).click();
	await expect( editor.modal.getByText( 'No problems' ) ).toBeVisible();
	expect( await editor.text() ).toBe(
		':root { --brand: teal }\n.promo{color:red; color:var(--brand); margin:10px; top: 1px}\n/* note */\n'
	);

	// The last rule shows that the check has come to the end.
	await editor.write(
		[ ...VALID, FRAMEWORKS.Pico(), '.end { colr: red }' ].join( '\n' )
	);
	await editor.answered();
	await expect( marks ).toHaveText( [ 'colr' ] );
	await expect( editor.button( '1 problem' ) ).toBeVisible();
} );

test( 'variables show their values, and can be found, picked and renamed', async ( {
	wp,
	editor,
	page,
} ) => {
	const css =
		'/* == Colours == */\n:root {\n\t--brand: var(--base);\n\t--base: blue;\n}\n\n.card {\n\tcolor: var(--brand); /* --brand */\n\tborder-color: red;\n\ttransition: background 1s;\n}\n';
	wp.setCss( css );
	await editor.openPost( wp.addPost( paragraph( 'One', 'card' ) ) );
	await editor.openModal();
	const swatches = editor.code.locator( '.kntnt-global-styles-swatch' );
	await expect( swatches ).toHaveCount( 4 );
	await expect( swatches.nth( 2 ) ).toHaveCSS( 'background-color', BLUE );
	const use = editor.code.getByText( '--brand', { exact: true } ).nth( 1 );
	await use.hover();
	await expect( editor.modal.locator( '.cm-tooltip-hover' ) ).toHaveText(
		'var(--base) = blue :root'
	);

	const cursorLine = () =>
		editor.code.evaluate(
			( { ownerDocument } ) =>
				ownerDocument
					.getSelection()
					.focusNode.parentElement.closest( '.cm-line' ).textContent
		);
	await use.click();
	await page.keyboard.press( 'F12' );
	await expect.poll( cursorLine ).toBe( '\t--brand: var(--base);' );
	await page.keyboard.press( 'Control+End' );
	await use.click( { modifiers: [ 'Control' ] } );
	await expect.poll( cursorLine ).toBe( '\t--brand: var(--base);' );
	await page.keyboard.press( 'F2' );
	await expect( editor.modal.getByLabel( 'New name' ) ).toBeFocused();
	await page.keyboard.type( 'base\n' );
	await expect(
		editor.modal.getByText( '--base exists already.' )
	).toBeVisible();
	await editor.expectAccessible( 'rename-variable' );
	await editor.modal.getByLabel( 'New name' ).fill( '--main' );
	await page.keyboard.press( 'Enter' );
	await expect( editor.code ).toBeFocused();
	expect( await editor.text() ).toBe(
		css.replace( /--brand(?! \*)/g, '--main' )
	);
	await page.keyboard.press( 'Control+z' );
	expect( await editor.text() ).toBe( css );

	await swatches.last().click();
	const picker = editor.modal.getByRole( 'dialog', { name: 'Pick a color' } );
	await expect( picker.getByRole( 'textbox' ) ).toHaveValue( /ff0000/i );
	await editor.expectAccessible( 'colour' );
	await picker.getByRole( 'textbox' ).fill( '00ff00' );
	await expect( editor.code ).toContainText( 'border-color: #00ff00;' );
	await picker.getByRole( 'option', { name: 'Accent 1' } ).click();
	await expect( editor.code ).toContainText(
		'border-color: var(--wp--preset--color--accent-1);'
	);
	await page.keyboard.press( 'Control+z' );
	await expect( editor.block( 'One' ) ).toHaveCSS( 'border-top-color', RED );

	await page.keyboard.press( 'Control+Shift+O' );
	await expect( editor.modal.getByRole( 'option' ) ).toHaveText( [
		'Colours',
		'.card',
		'--brand',
		'--base',
	] );
	await editor.expectAccessible( 'go-to' );
	await page.keyboard.type( 'z\n' );
	await expect( editor.modal.getByRole( 'combobox' ) ).toHaveValue( 'z' );
	await page.keyboard.press( 'Backspace' );
	await page.keyboard.type( 'car\n' );
	await expect( editor.code ).toBeFocused();
	await page.keyboard.press( 'End' );
	await page.keyboard.type( ' background: --br' );
	await editor.modal.getByRole( 'option', { name: /^--brand/ } ).click();
	await expect( editor.code ).toContainText(
		'.card { background: var(--brand)'
	);
	await page.keyboard.press( 'F4' );
	await picker.getByRole( 'option', { name: '--base' } ).click();
	await expect( editor.code ).toContainText(
		'.card { background: var(--base)'
	);
	await page.keyboard.press( 'F4' );
	await expect( picker.locator( ':scope:focus, :focus' ) ).toHaveCount( 1 );
	await page.keyboard.press( 'Escape' );
	await expect( editor.code ).toBeFocused();
	await editor.button( 'Go to' ).click();
	await expect( editor.modal.getByRole( 'combobox' ) ).toBeFocused();
	await page.keyboard.press( 'Escape' );
	await expect( editor.code ).toBeFocused();
} );

test( 'the site’s own variables are known, and a tool says what it will not do', async ( {
	wp,
	editor,
} ) => {
	wp.addPlugin(
		"add_action( 'wp_head', fn () => print '<style>:root{--only-on-site:1px}</style>' );"
	);
	wp.setCss(
		'.a { top: var(--only-on-site); left: var(--nowhere); right: var(--nowhere) }\n.b:not(.a) { top: 0 }\n'
	);
	await editor.openPost( wp.addPost( paragraph( 'One', 'b' ) ) );
	await editor.select( 'One' );
	await editor.openDock();
	await editor.button( '1 problem' ).click();
	await expect(
		editor.modal.getByRole( 'region', { name: 'Problems' } )
	).toContainText( 'defines --nowhere. It is used 2 times.' );

	await editor.tab( 'Classes' ).click();
	await editor.button( 'a' ).click();
	await editor.button( 'Delete' ).click();
	await expect(
		editor.notice( 'Some selectors that name it stay' )
	).toBeVisible();
	await editor.expectAccessible( 'delete-warning' );

	const unclosed = '.b { top: 0;\n';
	await editor.tab( 'Stylesheet' ).click();
	await editor.write( unclosed );
	await editor.tab( 'Block' ).click();
	await editor.button( 'Add a state or breakpoint to b' ).click();
	await editor.page.getByRole( 'menuitem', { name: ':hover' } ).click();
	await expect(
		editor.notice( /Nothing was changed.* line 1 is never closed/ )
	).toBeVisible();
	await editor.expectAccessible( 'refusal' );
	await editor.tab( 'Stylesheet' ).click();
	expect( await editor.text() ).toBe( unclosed );
} );
