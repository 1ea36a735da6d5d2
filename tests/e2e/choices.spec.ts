import { contentOnly, group } from './support/blocks';
import { BLUE, GREEN, RED, expect, paragraph, test } from './support/fixtures';

const CSS = `/* @hint free */
/**
 * @group Tone
 * @choose one
 * @blocks paragraph group body
 * @hint dark | Dark
 * @hint light | Light
 */
/* @group Extras */
/* @hint framed | Framed */
/* @choose any */
/* @blocks paragraph */
/* @group Pictures
   @blocks image
   @hint round */
.dark { color: red } .light { color: green } .framed { order: 1 } .free, .round { top: 0 }
`;

const radio = ( page, name ) =>
	page.getByRole( 'radio', { name, exact: true } );

const selectBlocks = ( page, ...paths: number[][] ) =>
	page.evaluate( ( all ) => {
		const [ first, last ] = all.map( ( path ) =>
			path.reduce(
				( root, index ) =>
					wp.data.select( 'core/block-editor' ).getBlockOrder( root )[
						index
					],
				''
			)
		);
		const { selectBlock, multiSelect } =
			wp.data.dispatch( 'core/block-editor' );
		void ( last ? multiSelect( first, last ) : selectBlock( first ) );
	}, paths );

test( 'an editor chooses for a block, for several and for the body, and may add only what is suggested', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( CSS );
	wp.site.php(
		"update_option( 'kntnt_global_styles_settings', [ 'hinted_only' => true ] );"
	);
	const id = wp.addPost(
		paragraph( 'One', 'old' ) +
			paragraph( 'Two', 'dark light framed' ) +
			group( 'dark', paragraph( 'Three' ) )
	);
	await editor.openPost( id, 'editor' );
	await editor.select( 'One' );
	await expect( radio( page, 'None' ) ).toBeChecked();
	await radio( page, 'Dark' ).hover();
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', RED );
	expect( await editor.classNames() ).toEqual( [
		'old',
		'dark light framed',
		'dark',
	] );
	await radio( page, 'Light' ).check();
	await radio( page, 'Dark' ).hover();
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', RED );
	await page.getByRole( 'checkbox', { name: 'Framed' } ).check();
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', GREEN );

	await editor.field.press( 'ArrowDown' );
	await expect( editor.options ).toHaveText( [ /free/, /dark/ ] );
	await editor.paste( 'round dark' );
	await expect( editor.tokens ).toHaveText( [ 'old', 'framed', 'dark' ] );
	await expect(
		page.getByRole( 'alert' ).filter( { hasText: '“round” was not added' } )
	).toBeVisible();
	await editor.expectAccessible( 'choices', '.kntnt-global-styles-choices' );

	await selectBlocks( page, [ 1 ] );
	await editor.showInspector();
	await expect( page.getByRole( 'radio', { checked: true } ) ).toHaveCount(
		2
	);

	await selectBlocks( page, [ 0 ], [ 2 ] );
	await editor.showInspector();
	await expect(
		page.getByRole( 'checkbox', { name: 'Framed' } )
	).toBeHidden();
	await radio( page, 'Light' ).check();
	expect( await editor.classNames() ).toEqual( [
		'old framed light',
		'light framed',
		'light',
	] );
	await editor.topButton( 'Undo' ).click();
	expect( await editor.classNames() ).toEqual( [
		'old framed dark',
		'dark light framed',
		'dark',
	] );

	await page.getByRole( 'tab', { name: 'Post' } ).click();
	await page.getByRole( 'button', { name: 'Body classes' } ).click();
	await radio( page, 'Dark' ).check();
	await page.keyboard.press( 'ArrowDown' );
	await expect( editor.tokens ).toHaveText( [ 'light' ] );
	await expect( editor.canvas ).toContainClass( 'light' );
	await editor.expectAccessible(
		'choices-body',
		'.kntnt-global-styles-choices'
	);
} );

test( 'choices show in patterns and locked sections, but not where they could not be saved', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( CSS );
	const synced = wp.addPost(
		'<!-- wp:paragraph {"metadata":{"name":"Text","bindings":{"__default":{"source":"core/pattern-overrides"}}}} --><p>Synced</p><!-- /wp:paragraph -->',
		{ post_type: 'wp_block' }
	);
	const pattern = `<!-- wp:group {"metadata":{"patternName":"theme/box","name":"Box"}} --><div class="wp-block-group">${ paragraph( 'Two' ) }</div><!-- /wp:group -->`;
	const id = wp.addPost(
		`${ contentOnly( paragraph( 'One' ) ) }${ pattern }<!-- wp:block {"ref":${ synced }} /-->`
	);
	await editor.openPost( id, 'editor' );
	await expect( editor.block( 'Synced' ) ).toBeVisible();
	await selectBlocks( page, [ 0, 0 ] );
	await page.getByRole( 'tab', { name: 'Block' } ).click();
	await radio( page, 'Dark' ).check();
	await expect( editor.field ).toBeHidden();
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', RED );
	await editor.expectAccessible(
		'choices-locked',
		'.kntnt-global-styles-choices'
	);

	await selectBlocks( page, [ 1 ] );
	await expect(
		page.getByRole( 'button', { name: 'Choices: Group' } )
	).toBeVisible();
	await radio( page, 'Light' ).check();
	await selectBlocks( page, [ 1, 0 ] );
	await page.getByRole( 'checkbox', { name: 'Framed' } ).check();

	await selectBlocks( page, [ 2, 0 ] );
	await expect( radio( page, 'Dark' ) ).toBeHidden();
	await editor.topButton( 'Save' ).click();
	await expect
		.poll( () => wp.content( id ).match( /(?<="className":")\w+/g ) )
		.toEqual( [ 'dark', 'light', 'framed' ] );
} );

test( 'choices and block styles follow the draft, and outlast pruning and shortening', async ( {
	wp,
	editor,
	page,
	visitor,
} ) => {
	const loaded = [];
	page.on( 'request', ( request ) => loaded.push( request.url() ) );
	const id = wp.addPost( paragraph( 'One' ) );
	await editor.openPost( id );
	const rest = await wp.rest( page.request );
	await rest( '/settings', { prune: true, shorten: true } );
	await editor.select( 'One' );
	await page.evaluate(
		() =>
			void wp.blocks.registerBlockType( 'shop/price', {
				apiVersion: 3,
				title: 'Price',
			} )
	);
	await editor.openModal();
	expect( loaded.join() ).not.toContain( 'lazy-choices' );

	await editor.write(
		'/* @group Looks\n@blocks shop/price paragrph\n@hint is-style-sea | Sea\n'
	);
	await page.keyboard.type( '@cho' );
	await editor.modal.getByRole( 'option', { name: '@choose' } ).click();
	await editor.paste( 'on */ .is-style-sea { color: blue }' );
	await expect( editor.code.locator( '.cm-lintRange' ) ).toHaveText( [
		'paragrph',
		'@choose on',
	] );

	const css = `${ CSS }/* @group Looks\n@blocks paragraph\n@hint is-style-sea | Sea */ .is-style-sea { color: blue }`;
	await editor.write( css.replace( 'Sea', 'Lake' ) );
	await editor.answered();
	await editor.write( css );
	await editor.button( 'Update Preview' ).click();
	await expect( radio( page, 'Dark' ) ).toBeVisible();
	await page.getByRole( 'tab', { name: 'Styles' } ).click();
	await page.getByRole( 'button', { name: 'Sea', exact: true } ).click();
	await expect( page.getByRole( 'button', { name: 'Lake' } ) ).toBeHidden();
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', BLUE );
	await editor.topButton( 'Save' ).click();
	await editor.expectPublished( css );

	wp.site.wp( 'kntnt-global-styles', 'index' );
	await rest( '/optimize', {} );
	await visitor.goto( `${ wp.url }/?p=${ id }` );
	await expect( visitor.locator( 'p.is-style-sea' ) ).toHaveCSS(
		'color',
		BLUE
	);
	expect(
		JSON.stringify( ( await ( await rest( '/optimize' ) ).json() ).dropped )
	).toContain( 'round' );
	expect(
		wp.site.wp( 'kntnt-global-styles', 'hints', '--format=csv' )
	).toContain( 'name,description,group\nfree,,\ndark,Dark,Tone\n' );
} );

const choice = ( heading, labels, line = '' ) =>
	`/*\n@group ${ heading }\n@choose one\n@blocks group\n${ line }\n${ labels.map( ( label ) => `@hint card--${ label.toLowerCase() } | ${ label }\n` ).join( '' ) }@group\n*/`;

const SYSTEM = `/* @hint card */ /* @hint card__title */
${ choice( 'Tone', [ 'Dark', 'Light', 'Brand' ] ) }
${ choice( 'Space', [ 'Tight', 'Normal', 'Roomy', 'Huge' ] ) }
${ choice( 'Width', [ 'Narrow', 'Wide', 'Full' ] ) }
${ choice( 'Card style', [ 'Flat', 'Raised', 'Outlined' ], '@when card' ) }
.card, .card__title, .card--flat, .cards { top: 0 }`;

test( 'a condition rules a group, and choices are in view with the class field', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( SYSTEM );
	const many = Array.from( { length: 30 }, ( _, index ) =>
		paragraph( `Line ${ index }` )
	).join( '' );
	const wide = `<!-- wp:group {"layout":{"type":"constrained"}} --><div class="wp-block-group">${ paragraph( 'One' ) }</div><!-- /wp:group -->`;
	await editor.openPost( wp.addPost( wide + contentOnly( many ) ), 'editor' );
	await selectBlocks( page, [ 0 ] );
	await editor.showInspector();
	const groups = page.locator( '.kntnt-global-styles-choices' );
	await expect( groups ).toHaveCount( 3 );
	await editor.field.fill( 'flat' );
	await expect(
		editor.options.filter( { hasText: 'card--flat' } )
	).toHaveCount( 0 );
	await editor.field.fill( 'card' );
	await editor.field.press( 'Space' );
	await editor.field.press( 'Escape' );
	await radio( page, 'Flat' ).check();

	await editor.expectAccessible(
		'choices-compact',
		'.kntnt-global-styles-choices-panel'
	);
	await expect( groups.first() ).toBeInViewport( { ratio: 1 } );
	await expect( editor.field ).toBeInViewport( { ratio: 1 } );
	const [ last, field ] = [
		await groups.last().boundingBox(),
		await page.locator( '.kntnt-global-styles-panel' ).boundingBox(),
	];
	expect( last.y + last.height ).toBeLessThanOrEqual( field.y );

	await page
		.getByRole( 'button', { name: 'Remove card', exact: true } )
		.click();
	await expect( radio( page, 'Flat' ) ).toBeChecked();
	await radio( page, 'Flat' ).press( 'ArrowLeft' );
	await expect(
		groups.last().getByRole( 'radio', { name: 'None' } )
	).toBeFocused();
	await editor.field.focus();
	await expect( groups ).toHaveCount( 3 );

	await selectBlocks( page, [ 1, 20 ] );
	await expect(
		page.getByRole( 'button', { name: 'Choices: Group' } )
	).toBeInViewport();
	await expect( groups.last() ).toBeInViewport( { ratio: 1 } );
	await editor.expectAccessible(
		'choices-pattern',
		'.kntnt-global-styles-choices-panel'
	);
} );

test( 'a class is renamed with its parts and variants, in one review', async ( {
	wp,
	editor,
	page,
} ) => {
	const css = `/* @hint card */ ${ choice( 'Look', [ 'Flat' ], '@when card' ) } .card, .card__title, .card--flat, .cards { top: 0 }`;
	wp.setCss( css );
	const id = wp.addPost(
		group( 'card card--flat cards', paragraph( 'One', 'card__title' ) )
	);
	wp.site.wp( 'kntnt-global-styles', 'index' );
	await editor.openPost( id );
	await editor.openModal();
	await editor.write( `${ css }/*\n@when ` );
	await page.keyboard.type( 'card__' );
	await expect( editor.modal.getByRole( 'option' ).first() ).toHaveText(
		'card__title'
	);
	await editor.write( css );

	await editor.tab( 'Classes' ).click();
	await editor.button( 'card' ).click();
	await editor.button( 'Rename' ).click();
	await editor.modal.getByLabel( 'New name' ).fill( 'tile' );
	await editor.modal.getByLabel( /^Also rename/ ).check();
	await editor.button( 'Review rename' ).click();
	await expect( editor.modal ).toContainText( 'card__title → tile__title' );
	await expect(
		editor.modal.getByRole( 'heading', { name: 'Will change (1)' } )
	).toBeVisible();
	await editor.expectAccessible( 'rename-parts' );
	await editor.button( 'Rename' ).click();

	await expect(
		editor.notice( 'Pieces of content changed: 1.' )
	).toBeVisible();
	expect( wp.css() ).toBe( css.replace( /card(?!s)/g, 'tile' ) );
	expect( wp.content( id ).replaceAll( '\\u002d', '-' ) ).toBe(
		group( 'tile tile--flat cards', paragraph( 'One', 'tile__title' ) )
	);
	expect( await editor.classNames() ).toEqual( [ 'tile tile--flat cards' ] );
} );
