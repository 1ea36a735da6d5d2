import { changes, contentLooks } from '../../tools/lib/moving';
import { expect, paragraph, test } from './support/fixtures';
import {
	cancelMove,
	confirmMove,
	moveDialog,
	roomy,
	siteStyles,
	styled,
	tryMove,
} from './support/moves';

const RED_HEADING =
	'<!-- wp:group {"className":"is-style-green"} --><div class="wp-block-group is-style-green"><!-- wp:heading {"style":{"color":{"text":"#ff0000"}}} --><h2 class="wp-block-heading has-text-color" style="color:#ff0000">Red</h2><!-- /wp:heading --></div><!-- /wp:group -->';

const padded = ( text: string ) =>
	styled( text, { spacing: { padding: { top: '9px' } } }, 'padding-top:9px' );

test( 'under a classic theme a move holds against the page’s wrappers, order of styles and other elements', async ( {
	wp,
	editor,
	page,
	visitor,
} ) => {
	wp.useClassicTheme();
	wp.addPlugin( `
		${ siteStyles( `
			.classic-main p { margin-top: 0 }
			@media (min-width: 900px) and (max-width: 1000px) { body.narrow .classic-main p { padding-top: 1px } }
			.has-background + p { word-spacing: 5px }
			.promo { word-spacing: 9px }
			a:hover { color: teal }
		` ) }
		add_action( 'init', fn () => register_block_style( 'core/group', [ 'name' => 'green', 'style_data' => [ 'elements' => [ 'heading' => [ 'color' => [ 'text' => 'green' ] ] ] ] ] ) );
		add_action( 'wp_footer', fn () => isset( $_POST['kntnt-global-styles-trial'] ) && printf( '<div style="color: #%06x">Advertisement</div>', random_int( 0, 0xffffff ) ) );
	` );
	const id = wp.addPost(
		[
			roomy( 'Roomy' ),
			RED_HEADING,
			padded( 'Padded' ),
			styled(
				'Yellow',
				{
					color: { background: '#ffff00' },
					typography: { lineHeight: '2' },
				},
				'background-color:#ffff00;line-height:2',
				'has-background'
			),
			paragraph( 'Next' ),
			styled(
				'Linked <a href="#">text</a>',
				{ color: { text: '#0000aa' } },
				'color:#0000aa',
				'has-text-color'
			),
		].join( '' )
	);
	const url = `${ wp.url }/?p=${ id }`;
	const before = await contentLooks( visitor, url );
	await editor.openPost( id );

	const dialog = await tryMove( editor, 'Roomy' );
	await expect( dialog.locator( 'pre' ) ).toContainText( '.name.name {' );
	await expect( dialog ).toContainText(
		'Tried on the site’s page “Sample”.'
	);
	await dialog.getByLabel( 'Class name' ).fill( 'promo' );
	await page.keyboard.press( 'Enter' );
	await expect( dialog ).toContainText(
		'The theme or a plugin uses “promo”'
	);
	await editor.expectAccessible(
		'move-name-taken',
		'.components-modal__frame'
	);
	await confirmMove( editor, 'roomy' );

	await tryMove( editor, 'Red' );
	await confirmMove( editor, 'red' );

	await tryMove( editor, 'Linked' );
	await expect( dialog.locator( 'pre' ) ).toContainText(
		':where(.name) a {'
	);
	await confirmMove( editor, 'linked' );

	await tryMove( editor, 'Yellow' );
	await expect( dialog ).toContainText( 'Moves: Line height.' );
	await expect( dialog.locator( 'li' ) ).toHaveText(
		'Background color. Something else on the page would look different without it.'
	);
	await confirmMove( editor, 'airy' );

	await editor.topButton( 'Save' ).click();
	await expect.poll( () => wp.file() ).toContain( '.airy' );
	expect( wp.content( id ) ).toContain( '<h2 class="wp-block-heading red">' );
	expect( changes( before, await contentLooks( visitor, url ) ) ).toEqual(
		[]
	);

	// A body class that is not saved, and a width between a phone's and a desktop's.
	await expect(
		( await tryMove( editor, 'Padded' ) ).locator( 'pre' )
	).toContainText( '\n.name {' );
	await cancelMove( editor );
	await page.evaluate( () =>
		window.wp.data.dispatch( 'core/editor' ).editPost( {
			meta: { _kntnt_global_styles_body_classes: 'narrow' },
		} )
	);
	await expect(
		( await tryMove( editor, 'Padded' ) ).locator( 'pre' )
	).toContainText( '.name.name.name {' );
	await cancelMove( editor );
	// Of the hidden pages, only the canvas's is left.
	await expect( page.locator( 'iframe[sandbox][inert]' ) ).toHaveCount( 1 );
} );

test( 'only core’s settings move from a plugin’s block, and its own CSS cannot hide a change', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.addPlugin( `
		add_action( 'init', function () {
			$own = [ 'uniqueId' => [ 'type' => 'string' ], 'fontSize' => [ 'type' => 'string' ], 'text' => [ 'type' => 'string' ] ];
			register_block_type( 'acme/heading', [
				'api_version' => 3,
				'attributes' => $own,
				'supports' => [ 'color' => [ '__experimentalSkipSerialization' => true ] ],
				'render_callback' => function ( $block ) {
					// As many plugins do, it prints the CSS for an id once.
					static $done = [];
					$css = isset( $done[ $block['uniqueId'] ] ) ? '' : sprintf( '<style>#main .%s, .%1$s.%1$s.%1$s.%1$s { font-size: %dpx; color: %s }</style>', $block['uniqueId'], $block['fontSize'] ?? 22, $block['style']['color']['text'] ?? 'black' );
					$done[ $block['uniqueId'] ] = true;
					return $css . sprintf( '<h2 %s>%s</h2>', get_block_wrapper_attributes( [ 'class' => $block['uniqueId'] ] ), $block['text'] );
				},
			] );
			register_block_type( 'acme/price', [
				'api_version' => 3,
				'supports' => [ 'color' => [ '__experimentalSkipSerialization' => true ] ],
				'render_callback' => fn ( $block ) => sprintf( '<div %s><b class="amount" style="%s">9</b></div>', get_block_wrapper_attributes(), wp_style_engine_get_styles( $block['style'] ?? [] )['css'] ?? '' ),
			] );
		} );
		add_action( 'enqueue_block_editor_assets', fn () => wp_add_inline_script( 'wp-block-library', "
			for ( const name of [ 'heading', 'price' ] ) {
				wp.blocks.registerBlockType( 'acme/' + name, { title: name, edit: ( { attributes: { text, style } } ) => wp.element.createElement( 'div', wp.blockEditor.useBlockProps( { style: { color: style?.color?.text } } ), text ?? 'Placeholder' ) } );
			}" ) );
	` );
	const heading = ( attributes ) =>
		`<!-- wp:acme/heading ${ JSON.stringify( attributes ) } /-->`;
	const style = { color: { text: '#ff0000' } };
	await editor.openPost(
		wp.addPost(
			[
				heading( { text: 'Large', uniqueId: 'a', fontSize: '61' } ),
				heading( { text: 'First', uniqueId: 'b', style } ),
				heading( { text: 'Copy', uniqueId: 'b', style } ),
				`<!-- wp:acme/price ${ JSON.stringify( { style } ) } /-->`,
				styled(
					'Bare',
					{ spacing: { padding: { top: '9' } } },
					'padding-top:9'
				),
				'<!-- wp:paragraph {"fontSize":"gone"} --><p class="has-gone-font-size">Gone</p><!-- /wp:paragraph -->',
			].join( '' )
		)
	);
	await editor.select( 'Large' );
	await expect(
		page.getByRole( 'button', { name: 'Move styles to a class' } )
	).toBeHidden();

	for ( const [ text, reason ] of [
		[ 'Large', /^$/ ],
		[ 'First', /Text color\. From a class it would give another color/ ],
		[ 'Copy', /Text color\. The page looks the same without it/ ],
		[ 'Bare', /Padding\. Browsers would ignore “padding-top: 9”/ ],
		[ 'Gone', /does not define --wp--preset--font-size--gone/ ],
	] as const ) {
		const dialog = await tryMove( editor, text );
		await expect( dialog ).toContainText( 'Nothing can move' );
		expect(
			( await dialog.locator( 'li' ).allTextContents() ).join()
		).toMatch( reason );
		await cancelMove( editor );
	}

	const dialog = await tryMove( editor, 'acme/price' );
	await expect( dialog.locator( 'pre' ) ).toContainText( '.name .amount {' );
	await expect( dialog ).toContainText(
		'The editor will show this block differently'
	);
	await editor.expectAccessible(
		'move-editor-differs',
		'.components-modal__frame'
	);
	await expect( editor.block( 'Placeholder' ) ).toHaveAttribute(
		'style',
		/color/
	);
} );

test( 'a template, part, menu or pattern is tried on a page that shows it', async ( {
	wp,
	editor,
} ) => {
	wp.addPlugin( `
		add_action( 'init', function () {
			register_post_type( 'book', [ 'public' => true, 'show_in_rest' => true ] );
			register_block_template( 'acme//single-book', [ 'content' => '<!-- wp:post-title {"style":{"spacing":{"padding":{"top":"9px"}}}} /--><!-- wp:template-part {"slug":"shelf"} /-->' ] );
		} );
		${ siteStyles( '.single-book h2, .single-book p { padding-top: 1px }' ) }
	` );
	wp.addPost( '', { post_type: 'book', post_title: 'A book' } );
	const addPart = ( slug: string, content: string ) =>
		wp.addPost( content, {
			post_type: 'wp_template_part',
			post_name: slug,
			tax_input: { wp_theme: 'twentytwentyfive' },
		} );
	const used = wp.addPost( padded( 'In a pattern' ), {
		post_type: 'wp_block',
	} );
	const unused = wp.addPost( padded( 'Unused pattern' ), {
		post_type: 'wp_block',
	} );
	const menu = wp.addPost(
		'<!-- wp:navigation-link {"label":"In a menu","url":"#","style":{"typography":{"letterSpacing":"3px"}}} /-->',
		{ post_type: 'wp_navigation' }
	);
	addPart(
		'shelf',
		`${ padded( 'On the shelf' ) }<!-- wp:block {"ref":${ used }} /--><!-- wp:navigation {"ref":${ menu }} /-->`
	);
	addPart( 'attic', padded( 'In the attic' ) );

	const open = ( path: string ) =>
		editor.visit(
			`site-editor.php?p=${ encodeURIComponent( path ) }&canvas=edit`
		);
	async function expectOnTheBook( text: string, css: string ) {
		const dialog = await tryMove( editor, text );
		await expect( dialog ).toContainText( 'page “A book”' );
		await expect( dialog.locator( 'pre' ) ).toContainText( css );
		await cancelMove( editor );
	}
	await open( '/wp_template/twentytwentyfive//single-book' );
	await expectOnTheBook( 'wp:post-title', '.name.name {' );
	await expectOnTheBook( 'On the shelf', '.name.name {' );
	await expectOnTheBook( 'In a menu', 'letter-spacing: 3px' );

	await editor.openPost( used );
	await expectOnTheBook( 'In a pattern', '.name.name {' );

	await editor.openPost( unused );
	await expect( await tryMove( editor, 'Unused pattern' ) ).toContainText(
		'page “Hello world!”'
	);

	await open( '/wp_template_part/twentytwentyfive//attic' );
	const dialog = await tryMove( editor, 'In the attic' );
	await expect( dialog ).toContainText(
		'No page of the site was found that shows this block'
	);
	await expect(
		dialog.getByRole( 'button', { name: 'Move styles' } )
	).toBeDisabled();
	await editor.expectAccessible( 'move-no-page', '.components-modal__frame' );
} );

test( 'a new post is tried with the site’s filter, a failing page moves nothing, and a mail has no move', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.addPlugin( `
		add_action( 'init', fn () => register_post_type( 'mail', [ 'publicly_queryable' => true, 'show_ui' => true, 'show_in_rest' => true ] ) );
		add_filter( 'kntnt-global-styles-minimize', fn ( $css ) => str_replace( '70px', '4rem', $css ) );
		add_action( 'template_redirect', fn () => match ( get_option( 'fault' ) ) {
			'error' => wp_die( 'Down', 503 ),
			'bare' => add_action( 'wp_print_styles', fn () => wp_dequeue_style( 'kntnt-global-styles-global-styles' ) ),
			default => null,
		} );
	` );
	await editor.visit( 'post-new.php' );
	await page.evaluate(
		( content ) =>
			window.wp.data
				.dispatch( 'core/block-editor' )
				.resetBlocks( window.wp.blocks.parse( content ) ),
		roomy( 'Roomy' ) + padded( 'Padded' )
	);
	await expect(
		( await tryMove( editor, 'Roomy' ) ).locator( 'li' )
	).toContainText( 'another margin-top' );
	await cancelMove( editor );

	const dialog = moveDialog( editor );
	const setFault = ( fault: string ) =>
		wp.site.php( "update_option( 'fault', $input );", fault );
	setFault( 'bare' );
	await expect( await tryMove( editor, 'Padded' ) ).toContainText(
		'does not load the stylesheet'
	);
	await cancelMove( editor );
	setFault( 'error' );
	await expect( await tryMove( editor, 'Padded' ) ).toContainText(
		'The site answered with the error 503.'
	);
	setFault( '' );
	await dialog.getByRole( 'button', { name: 'Try again' } ).click();
	await expect( dialog ).toContainText( 'Moves: Padding.' );

	await editor.openPost(
		wp.addPost( padded( 'Dear' ), { post_type: 'mail' } )
	);
	await editor.select( 'Dear' );
	await expect( editor.field ).toBeVisible();
	await expect(
		page.getByRole( 'button', { name: 'Move styles to a class' } )
	).toBeHidden();
} );
