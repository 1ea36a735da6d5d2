import {
	changes,
	contentLooks,
	moveAll,
	patternsOf,
} from '../../tools/lib/moving';
import { GREEN, RED, expect, paragraph, test } from './support/fixtures';

const STYLED = ( text: string ) =>
	`<!-- wp:paragraph {"style":{"typography":{"fontSize":"40px"},"border":{"width":"2px"},"elements":{"link":{"color":{"text":"#008000"}}}},"backgroundColor":"accent-1"} --><p class="has-accent-1-background-color has-background has-link-color" style="border-width:2px;font-size:40px"><b>${ text }</b> <a href="#">link</a></p><!-- /wp:paragraph -->`;

const BUTTON =
	'<!-- wp:buttons --><div class="wp-block-buttons"><!-- wp:button {"style":{"color":{"background":"#ff0000"}}} --><div class="wp-block-button"><a class="wp-block-button__link has-background wp-element-button" style="background-color:#ff0000">Buy</a></div><!-- /wp:button --></div><!-- /wp:buttons -->';

const blocks = ( page ) =>
	page.evaluate( () =>
		wp.data
			.select( 'core/block-editor' )
			.getBlocks()
			.map( ( { attributes: { className, style, backgroundColor } } ) =>
				JSON.stringify( { className, style, backgroundColor } )
			)
	);

test( 'a block’s styles move to a class, which is then offered to blocks like it', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( '.cta { order: 1 }\r\n' );
	const id = wp.addPost(
		STYLED( 'One' ) + STYLED( 'Two' ) + paragraph( 'Plain' ) + BUTTON
	);
	await editor.openPost( id );
	const styled = await blocks( page );
	const dialog = page.getByRole( 'dialog', {
		name: 'Move styles to a class',
	} );
	const move = page.getByRole( 'button', { name: 'Move styles to a class' } );
	await editor.select( 'Plain' );
	await expect( move ).toBeHidden();
	await editor.select( 'One' );
	await move.click();
	await expect( dialog.getByLabel( 'Class name' ) ).toBeFocused();
	await page.keyboard.type( 'a b\n' );
	await expect( dialog ).toContainText( 'may not hold spaces' );
	await dialog.getByLabel( 'Class name' ).fill( '.note' );
	const css = dialog.locator( 'pre' );
	await expect( css ).toHaveText(
		/^\/\* @hint note \*\/\n\.note \{\n\tpadding: 1.25em 2.375em;\n\tbackground-color: var\(--wp--preset--color--accent-1\);\n\tfont-size: clamp\(.*40px\);\n\tborder-style: solid;\n\tborder-width: 2px;\n\}\n\n\.note a:where\(:not\(\.wp-element-button\)\) \{\n\tcolor: #008000;\n\}$/
	);
	const written = await css.textContent();
	await editor.expectAccessible( 'move-styles', '.components-modal__frame' );
	await page.keyboard.press( 'Enter' );
	await expect(
		dialog.getByRole( 'button', { name: 'Apply to 1 other block' } )
	).toBeFocused();
	await editor.expectAccessible( 'move-offer', '.components-modal__frame' );
	await page.keyboard.press( 'Enter' );
	await expect( dialog ).toBeHidden();
	const moved = '{"className":"note"}';
	expect( await blocks( page ) ).toEqual( [ moved, moved, '{}', '{}' ] );
	await expect( editor.block( 'link' ) ).toHaveCSS( 'color', GREEN );
	await editor.topButton( 'Undo' ).click();
	expect( await blocks( page ) ).toEqual( [ moved, ...styled.slice( 1 ) ] );
	await editor.topButton( 'Undo' ).click();
	expect( await blocks( page ) ).toEqual( styled );
	await editor.topButton( 'Redo' ).click();

	// Enter may come before the trial has ended.
	await editor.block( 'Buy' ).click();
	const release = await editor.hold( 'trial' );
	await page
		.getByRole( 'toolbar', { name: 'Block tools' } )
		.getByRole( 'button', { name: 'Options' } )
		.click();
	await page
		.getByRole( 'menuitem', { name: 'Move styles to a class' } )
		.click();
	await dialog.getByLabel( 'Class name' ).fill( 'cta' );
	await expect( dialog ).toContainText( '“cta” exists' );
	await page.keyboard.press( 'Enter' );
	release();
	await expect( dialog ).toBeHidden();
	await expect( editor.block( 'Buy' ) ).toHaveCSS( 'background-color', RED );

	await editor.openModal();
	await editor.button( 'Import, export and more' ).click();
	await page.getByRole( 'menuitem', { name: 'Discard draft' } ).click();
	await expect(
		page.getByText( 'Styles were moved from blocks to “note, cta”' )
	).toBeVisible();
	await page.screenshot( { path: '.cache/screens/move-discard.png' } );
	await page.getByRole( 'button', { name: 'Keep editing' } ).click();
	await editor.write( '.note-2 { top: 0 } /* .cta { top: 0 } */' );
	const lost = editor.notice(
		'“note, cta”, and the text no longer has their rules'
	);
	await expect( lost ).toBeVisible();
	await editor.expectAccessible( 'move-lost' );
	await page.keyboard.press( 'Control+z' );
	await page.keyboard.press( 'Control+z' );
	await expect( lost ).toBeHidden();
	await editor.button( 'Update Preview' ).click();

	await page.route( /v1(\/|%2F)stylesheet/, ( route ) => route.abort(), {
		times: 1,
	} );
	await editor.topButton( 'Save' ).click();
	const warning = editor.notice(
		'The content is saved, but the CSS is not published.'
	);
	await expect( warning ).toBeVisible();
	await page.screenshot( { path: '.cache/screens/move-unpublished.png' } );
	await warning.getByRole( 'button', { name: 'Publish the draft' } ).click();
	await editor.expectPublished(
		`.cta { order: 1 }\n\n${ written }\n\n/* @hint cta */\n.cta .wp-block-button__link {\n\tbackground-color: #ff0000;\n}\n`.replaceAll(
			'\n',
			'\r\n'
		)
	);
	await expect( warning ).toBeHidden();
} );

test( 'visitors see the same after every styled block of some patterns has moved', async ( {
	wp,
	editor,
	page,
	visitor,
} ) => {
	const patterns = patternsOf( wp.site, 'twentytwentyfive' );
	const hasStates = wp.site.php(
		"return method_exists( 'WP_Theme_JSON', 'get_viewport_media_queries' );"
	);
	const newer =
		'<!-- wp:buttons --><div class="wp-block-buttons"><!-- wp:button {"style":{"color":{"text":"#ff0000"},":hover":{"color":{"text":"#008000"}},"@mobile":{"color":{"text":"#0000ff"}},"css":"opacity: 0.5; & a { letter-spacing: 3px }"}} --><div class="wp-block-button has-custom-css"><a class="wp-block-button__link has-text-color wp-element-button" style="color:#ff0000">Buy</a></div><!-- /wp:button --></div><!-- /wp:buttons -->';
	const overruled =
		'<!-- wp:paragraph {"className":"stubborn","style":{"color":{"text":"#ff0000"}}} --><p class="stubborn has-text-color" style="color:#ff0000">Kept</p><!-- /wp:paragraph -->';
	const framed =
		'<!-- wp:paragraph {"style":{"border":{"width":"2px"}},"borderColor":"accent-3"} --><p class="has-border-color has-accent-3-border-color" style="border-width:2px">Framed</p><!-- /wp:paragraph -->';
	// A hidden label is positioned absolutely, and the badge is fixed.
	const positioned =
		'<!-- wp:group {"style":{"spacing":{"padding":{"top":"30px"}}}} --><div class="wp-block-group" style="padding-top:30px"><!-- wp:search {"label":"Find","showLabel":false} /--><!-- wp:paragraph {"className":"badge"} --><p class="badge">New</p><!-- /wp:paragraph --></div><!-- /wp:group -->';
	wp.setCss(
		'body .entry-content p.stubborn { color: blue } .badge { position: fixed; right: 0 }'
	);
	const id = wp.addPost(
		[
			patterns[ 'twentytwentyfive/cta-newsletter' ],
			STYLED( 'One' ),
			overruled,
			framed,
			positioned,
			hasStates ? newer : BUTTON,
		].join( '' )
	);
	const url = `${ wp.url }/?p=${ id }`;
	await editor.openPost( id );
	// The editor gives the pattern's Spacer a size of its own accord.
	await page.evaluate( async () => {
		const { editPost, savePost } = window.wp.data.dispatch( 'core/editor' );
		const all = window.wp.data.select( 'core/block-editor' ).getBlocks();
		editPost( { content: window.wp.blocks.serialize( all ) } );
		await savePost();
	} );
	const before = await contentLooks( visitor, url );
	const { moved, kept } = await moveAll( page );
	expect( kept ).toEqual( [
		expect.stringMatching(
			/^core\/paragraph: Text color\. From a class it would give another color/
		),
	] );
	expect( moved ).toBeGreaterThan( 9 );
	expect(
		wp.content( id ).match( /<(?:p|h2|a) [^>]*style="/g )
	).toHaveLength( 1 );
	expect( wp.css() ).not.toContain( '!important' );
	expect( changes( before, await contentLooks( visitor, url ) ) ).toEqual(
		[]
	);
	if ( hasStates ) {
		await visitor.setViewportSize( { width: 1280, height: 800 } );
		await visitor.getByText( 'Buy' ).hover();
		await expect( visitor.getByText( 'Buy' ) ).toHaveCSS( 'color', GREEN );
	}
} );
