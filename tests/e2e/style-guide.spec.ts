import { group } from './support/blocks';
import { BLUE, GREEN, RED, expect, paragraph } from './support/fixtures';
import { test } from './support/optimized';

const GUIDE = '/?kntnt-global-styles-guide';

const CSS = `/*
 * @token color --brand | Brand
 * @token spacing --roomy | Roomy
 * @hint card | A <b>card</b>
 * @hint card__title | Its title
 * @hint overlay | Covers all
 * @hint gone
 *
 * @group Card style
 * @choose one
 * @when card
 * @hint card--red | Red
 * @hint card--green | Green
 *
 * @group Pictures
 * @blocks image
 * @hint round
 *
 * @group Page
 * @choose any
 * @blocks body
 * @hint night | Night
 * @group
 */
:root { --brand: blue; --roomy: 77px }
.card { color: var(--brand) }
.card__title { order: 1 }
.card--red { color: red }
.card--green { color: green }
.overlay { position: fixed; inset: -50vh; z-index: 99999; background: black; color: white }
.gone { display: none }
.round img { border-radius: 50% }
.night { --brand: green }
`;

const guideIn = ( page ) => page.locator( 'kntnt-style-guide' );
const entry = ( page, name ) =>
	page.locator( `article:has([data-class="${ name }"])` );

for ( const theme of [ 'block', 'classic' ] ) {
	test( `under a ${ theme } theme, an author reads, searches and switches the guide`, async ( {
		wp,
		editor,
		page,
	} ) => {
		if ( theme === 'classic' ) {
			wp.useClassicTheme();
		}
		wp.setCss(
			`${ CSS } h3, code, button, label { color: white !important; font-size: 0 !important } kntnt-style-guide { display: none !important }`
		);
		const id = wp.addPost( group( 'card', paragraph( 'One' ) ), {
			post_author: 3,
		} );
		wp.addPost(
			group(
				'card card--green',
				paragraph( 'From the pattern', 'card__title' )
			),
			{ post_type: 'wp_block', post_title: 'Teaser' }
		);
		wp.site.wp( 'kntnt-global-styles', 'index' );

		await editor.openPost( id, 'author' );
		await editor.select( 'One' );
		await page.goto(
			await page
				.getByRole( 'link', { name: 'Style guide' } )
				.getAttribute( 'href' )
		);

		await expect( page ).toHaveTitle( /^Style guide/ );
		await expect( entry( page, 'card' ) ).toContainText(
			/A <b>card<\/b>card 2 usesIts titlecard__title 1 use.*Teaser/
		);
		await expect(
			page.getByRole( 'heading', { name: 'A <b>card</b>' } )
		).toHaveCSS( 'font-size', '15px' );
		await expect( guideIn( page ).locator( '.round img' ) ).toHaveCSS(
			'border-radius',
			'50%'
		);
		await expect(
			guideIn( page ).locator( '.card.card--red:not(.card--green)' )
		).toHaveText( 'From the pattern' );

		const card = guideIn( page ).locator( '.card' ).first();
		await expect( card ).toHaveCSS( 'color', GREEN );
		await entry( page, 'card' )
			.getByRole( 'radio', { name: 'Red' } )
			.check();
		await expect( card ).toHaveCSS( 'color', RED );
		await entry( page, 'card' )
			.getByRole( 'radio', { name: 'None' } )
			.check();
		await expect( card ).toHaveCSS( 'color', BLUE );
		await page.getByRole( 'checkbox', { name: 'Night' } ).check();
		await expect( card ).toHaveCSS( 'color', GREEN );
		await expect( page.locator( '[slot="example-0"]' ) ).toHaveCSS(
			'background-color',
			GREEN
		);
		await editor.expectAccessible(
			`guide-${ theme }`,
			'kntnt-style-guide'
		);

		await page
			.getByRole( 'searchbox', { name: 'Search the style guide' } )
			.fill( 'covers' );
		await expect( page.locator( '[data-item]:visible' ) ).toHaveText( [
			/^Covers all/,
		] );
		await page.getByRole( 'button', { name: 'Pictures' } ).click();
		await expect( entry( page, 'round' ) ).toBeInViewport();
	} );
}

test( 'the guide shows only what may be read, is not cached, and teaches the optimiser nothing', async ( {
	wp,
	site,
	visitor,
	playwright,
} ) => {
	wp.setCss( CSS );
	for ( const fields of [
		{ post_status: 'draft' },
		{ post_status: 'private' },
		{ post_password: 'x' },
	] ) {
		wp.addPost( group( 'round', paragraph( 'Secret' ) ), {
			post_type: 'wp_block',
			...fields,
		} );
	}
	wp.addPost(
		group(
			'gone',
			'<!-- wp:html --></div></div></kntnt-style-guide><b>Loose<!-- /wp:html -->'
		),
		{ post_type: 'wp_block' }
	);
	wp.addPlugin(
		"add_action( 'wp_footer', fn () => print defined( 'DONOTCACHEPAGE' ) ? 'Hands off' : '' );"
	);
	await site.set( { prune: true, shorten: true } );
	await site.open( '/' );
	const learned = ( await site.report() ).learned;

	const get = async ( user, form? ) => {
		const client = await playwright.request.newContext();
		await wp.logIn( client, user );
		return client.fetch( wp.url + GUIDE, {
			method: form ? 'POST' : 'GET',
			form,
		} );
	};
	const answer = await get( 'author' );
	expect( answer.headers()[ 'cache-control' ] ).toContain( 'no-store' );
	expect( await answer.text() ).toMatch(
		/kntnt-global-styles\.css\?ver=.*card--red.*Hands off/s
	);
	expect( await answer.text() ).not.toContain( 'Secret' );
	expect(
		( await answer.text() ).split( '</kntnt-style-guide>' )
	).toHaveLength( 2 );
	site.cron();
	expect( ( await site.report() ).learned ).toEqual( learned );

	for ( const user of [ 'author', 'admin' ] ) {
		expect(
			(
				await get( user, { 'kntnt-global-styles-draft': '""' } )
			).status()
		).toBe( 403 );
	}
	expect( await ( await get( 'subscriber' ) ).text() ).not.toContain(
		'kntnt-style-guide'
	);
	await visitor.goto( wp.url + GUIDE );
	await expect( visitor.getByText( 'Hello world!' ) ).toBeVisible();
} );

test( 'in the site preview the guide follows the draft, leads to rules, and is reviewed', async ( {
	wp,
	editor,
	page,
} ) => {
	await editor.openScreen();
	await page.getByRole( 'button', { name: 'Style guide' } ).click();
	await expect(
		editor.preview.getByText( 'There is nothing to show yet' )
	).toBeVisible();
	await editor.button( 'Start with a design system' ).click();
	await expect(
		guideIn( editor.preview ).locator( '.card .card__title' ).first()
	).toHaveCSS( 'color', 'rgb(11, 93, 91)' );
	await expect( editor.modal ).toContainText( 'No problems' );
	await editor.expectAccessible( 'guide-preview' );

	await editor.write( CSS );
	const picture = guideIn( editor.preview ).locator( '.round img' );
	await expect( picture ).toHaveCSS( 'border-radius', '50%' );
	// That is the Image block's own style, which the first guide did not need.
	await expect( picture ).toHaveCSS( 'vertical-align', 'bottom' );
	await entry( editor.preview, 'card' )
		.getByRole( 'radio', { name: 'Red' } )
		.check();
	await editor.write( `${ CSS }/* @hint late */ .late { color: red }` );
	await expect( guideIn( editor.preview ).locator( '.late' ) ).toHaveCSS(
		'color',
		RED
	);
	await expect(
		guideIn( editor.preview ).locator( '.card' ).first()
	).toHaveCSS( 'color', RED );

	await editor.tab( 'Classes' ).click();
	await editor.button( 'late' ).click();
	await expect( entry( editor.preview, 'late' ) ).toBeInViewport();
	await editor.preview.getByRole( 'button', { name: 'overlay' } ).click();
	await expect( editor.code ).toBeFocused();
	expect(
		await editor.code.evaluate(
			( { ownerDocument } ) =>
				ownerDocument
					.getSelection()
					.focusNode.parentElement.closest( '.cm-line' ).textContent
		)
	).toContain( '.overlay {' );

	await page.getByRole( 'button', { name: 'Style guide' } ).click();
	await expect( editor.preview.getByText( 'Hello world!' ) ).toBeVisible();
	await editor.tab( 'Classes' ).click();
	await editor.button( 'late' ).click();
	await editor.button( 'Show its example' ).click();
	await expect( entry( editor.preview, 'late' ) ).toBeInViewport();

	await editor.button( 'Review changes' ).click();
	await expect( editor.modal ).toContainText( /Checked \d+ pages/ );
	await expect(
		editor.modal
			.getByRole( 'list', { name: 'Pages that change' } )
			.getByRole( 'button' )
	).toHaveText( [ 'Style guide' ] );
	expect( wp.css() ).toBe( '' );
} );
