/**
 * Makes the manual's pictures in docs/images from the demo site.
 */
import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import { Editing } from './bench/editing';
import { addDemoContent } from './lib/demo-site';
import { prepare } from './lib/prepare';
import { ROOT, announce, main } from './lib/shell';

const SCREEN = '/wp-admin/themes.php?page=kntnt-global-styles';

const button = ( page: Page, name: string ): Promise< void > =>
	page.getByRole( 'button', { name, exact: true } ).click();

/** Opens the demo's page in the block editor, and selects the first block with a class. */
async function selectBlock(
	page: Page,
	id: number,
	className: string
): Promise< void > {
	await page.goto( `/wp-admin/post.php?post=${ id }&action=edit` );
	const block = page
		.frameLocator( 'iframe[name="editor-canvas"]' )
		.locator( `.${ className }` )
		.first();
	await block.evaluate( ( element ) =>
		element.scrollIntoView( { block: 'center' } )
	);
	await block.click( { position: { x: 8, y: 20 } } );
}

/** Each leads the page to what its picture shows. */
const SCENES: Record< string, ( page: Page, id: number ) => Promise< void > > =
	{
		async 'site-preview'( page ) {
			await page.goto( SCREEN );
			await page
				.frameLocator( 'iframe[title="Site preview"]' )
				.getByText( 'Pick a class' )
				.waitFor();
			await page.getByText( 'No problems' ).waitFor();
			// From the hints down to the first rules.
			await page
				.locator( '.cm-scroller' )
				.first()
				.evaluate( ( code ) => code.scrollTo( 0, 940 ) );
		},
		async 'class-field'( page, id ) {
			await selectBlock( page, id, 'intro-text' );
			await page
				.getByRole( 'combobox', { name: 'CSS Classes' } )
				.pressSequentially( 'padded' );
			await page
				.getByRole( 'listbox', { name: 'Suggested classes' } )
				.waitFor();
		},
		async choices( page, id ) {
			await selectBlock( page, id, 'tone-light' );
			await page.getByRole( 'radio', { name: 'Dark' } ).check();
		},
		async tokens( page, id ) {
			await selectBlock( page, id, 'has-kgs-brand-token-color' );
			await page.getByRole( 'tab', { name: 'Styles' } ).click();
			await page
				.getByRole( 'button', { name: 'Color', exact: true } )
				.first()
				.click();
			await page.getByRole( 'option', { name: 'Brand' } ).waitFor();
		},

		async 'style-guide'( page ) {
			// Its top beside its first classes.
			const frame = ( hash: string ): string =>
				`<iframe src="/?kntnt-global-styles-guide${ hash }" width="960" height="1080" style="float: left; border: 0; border-right: 1px solid #ccc"></iframe>`;
			await page.setViewportSize( { width: 1922, height: 1080 } );
			await page.goto( '/' );
			await page.setContent(
				`<!doctype html><body style="margin: 0">${ frame( '' ) }${ frame( '#class=padded-box' ) }`
			);
		},

		async review( page ) {
			await page.goto( SCREEN );
			await expect(
				page.getByRole( 'textbox', { name: 'Stylesheet' } )
			).toBeFocused();
			await page.keyboard.press( 'Control+End' );
			await page.keyboard.insertText(
				'.padded-box h2 { color: #b8c4f8; }'
			);
			await button( page, 'Review changes' );
			await page
				.getByText( /^Checked \d+ page/ )
				.first()
				.waitFor();
			await page
				.getByRole( 'list', { name: 'Pages that change' } )
				.getByRole( 'button' )
				.first()
				.click();
			await page.getByText( 'Before', { exact: true } ).waitFor();
		},
		async 'add-css'( page ) {
			await page.goto( SCREEN );
			await button( page, 'Import, export and more' );
			const chooser = page.waitForEvent( 'filechooser' );
			await page.getByRole( 'menuitem', { name: 'and append' } ).click();
			const css =
				'.padded-box {\n\tpadding: 3rem;\n\tborder: 2px solid;\n}\n\n.sticker {\n\trotate: -2deg;\n}\n';
			await (
				await chooser
			).setFiles( {
				name: 'classes.css',
				mimeType: 'text/css',
				buffer: Buffer.from( css ),
			} );
			await page
				.getByRole( 'radio', { name: 'Take the new one' } )
				.check();
		},
		// Last, since WordPress remembers the dock.
		async 'block-tab'( page, id ) {
			await selectBlock( page, id, 'padded-box' );
			await page.keyboard.press( 'Control+Shift+G' );
			await button( page, 'Dock to the side' );
			await page
				.getByRole( 'tab', { name: 'Block', exact: true } )
				.click();
			await page
				.getByRole( 'textbox', {
					name: 'Rule .padded-box',
					exact: true,
				} )
				.first()
				.waitFor();
		},
	};

main( async () => {
	const scenes = prepare( SCENES, process.argv.slice( 2 ) );
	await Editing.run( 'screenshots', async ( editing ) => {
		const id = addDemoContent( editing.site );
		editing.site.wp( 'kntnt-global-styles', 'index' );
		editing.resetPreferences();
		for ( const [ name, scene ] of scenes ) {
			announce( `docs/images/${ name }.png` );
			const page = await editing.logIn();
			await page.setViewportSize( { width: 1366, height: 768 } );
			await page.emulateMedia( { reducedMotion: 'reduce' } );
			await scene( page, id );
			await page.mouse.move( 0, 767 );
			// For fonts, and for counts that are fetched late.
			await page.waitForTimeout( 1500 );
			await page.screenshot( {
				path: join( ROOT, 'docs/images', `${ name }.png` ),
			} );
			await page.close();
		}
	} );
} );
