import puppeteer from 'puppeteer-core';
import { firefoxPath } from '../../tools/lib/install';
import { PASSWORD } from '../../tools/lib/site';
import { GREEN, RED, expect, paragraph, test } from './support/fixtures';

/** Playwright drives only its own build of Firefox. This one can reach loopback and no host by name. */
const launch = () =>
	puppeteer.launch( {
		browser: 'firefox',
		executablePath: firefoxPath(),
		defaultViewport: { width: 1360, height: 860 },
		extraPrefsFirefox: {
			'network.dns.disabled': true,
			'network.proxy.type': 0,
			'network.trr.mode': 5,
		},
	} );

/** The colour of a paragraph in a frame, or in the page itself. */
const colourIn = ( page, frame = 'none' ) =>
	page.evaluate( ( selector ) => {
		const doc =
			document.querySelector( selector )?.contentDocument ?? document;
		const card = doc.querySelector( 'p.card' );
		return card && doc.defaultView.getComputedStyle( card ).color;
	}, frame );

async function pressWithControl( page, key ) {
	await page.keyboard.down( 'Control' );
	await page.keyboard.press( key );
	await page.keyboard.up( 'Control' );
}

async function clickIn( page, frame, selector ) {
	const point = await page.waitForFunction(
		( frameSelector, inner ) => {
			const outer = document.querySelector( frameSelector );
			const box = outer?.contentDocument
				.querySelector( inner )
				?.getBoundingClientRect();
			const { x, y, width } = outer?.getBoundingClientRect() ?? {};
			const scale = width / outer?.offsetWidth;
			return (
				box && [
					x + ( box.x + 10 ) * scale,
					y + ( box.y + box.height / 2 ) * scale,
				]
			);
		},
		{},
		frame,
		selector
	);
	await page.mouse.click( ...( await point.jsonValue() ) );
}

test( 'in Firefox: write CSS, pick a class, publish, and restyle the site beside the screen', async ( {
	wp,
} ) => {
	const id = wp.addPost( paragraph( 'One' ) );
	const browser = await launch();
	try {
		const page = await browser.newPage();
		page.setDefaultTimeout( 60_000 );
		const click = ( name ) =>
			page.locator( `button::-p-text(${ name })` ).click();
		await page.goto( `${ wp.url }/wp-login.php` );
		await page.evaluate(
			( pwd ) =>
				window
					.fetch( 'wp-login.php', {
						method: 'POST',
						redirect: 'manual',
						body: new URLSearchParams( { log: 'admin', pwd } ),
					} )
					.then( () => {} ),
			PASSWORD
		);

		const canvas = 'iframe[name="editor-canvas"]';
		await page.goto(
			`${ wp.url }/wp-admin/post.php?post=${ id }&action=edit`
		);
		await clickIn( page, canvas, 'p[data-block]' );
		await page.evaluate( () =>
			window.wp.data
				.dispatch( 'core/interface' )
				.enableComplementaryArea( 'core', 'edit-post/block' )
		);
		await page.locator( 'button[aria-label="Edit Global Styles"]' ).click();
		await page.waitForSelector( '.cm-content:focus' );
		await page.keyboard.type( '/* @hint card */\n.card { color: red; }' );
		await click( 'Update Preview' );
		await page
			.locator( '.kntnt-global-styles-panel [role="combobox"]' )
			.click();
		await page.keyboard.type( 'car' );
		await page.locator( '[role="option"]::-p-text(card)' ).click();
		await expect.poll( () => colourIn( page, canvas ) ).toBe( RED );
		await pressWithControl( page, 's' );
		await page.waitForSelector(
			'.components-snackbar::-p-text(Global styles published)'
		);
		await page.waitForFunction(
			() => ! window.wp.data.select( 'core/editor' ).isSavingPost()
		);

		await page.goto( `${ wp.url }/?p=${ id }` );
		expect( await colourIn( page ) ).toBe( RED );

		const preview = 'iframe[title="Site preview"]';
		await page
			.locator( '#wp-admin-bar-kntnt-global-styles-edit a' )
			.click();
		await page.waitForSelector( `[aria-busy="false"] ${ preview }` );
		expect( await colourIn( page, preview ) ).toBe( RED );
		await click( 'Pick an element' );
		await clickIn( page, preview, 'p.card' );
		await page.locator( '.kntnt-global-styles-rule .cm-content' ).click();
		for ( const key of [ 'End', 'ArrowLeft' ] ) {
			await page.keyboard.press( key );
		}
		await page.keyboard.type( 'color: green;' );
		await expect.poll( () => colourIn( page, preview ) ).toBe( GREEN );
		await page.waitForSelector( '.kntnt-global-styles-rule__verdicts' );
		await page.screenshot( { path: '.cache/screens/firefox.png' } );
		await click( 'Publish CSS' );
		await expect
			.poll( () => wp.file() )
			.toBe( '.card{color:red;color:green}' );
	} finally {
		await browser.close();
	}
} );
