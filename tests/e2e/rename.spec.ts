import { BLUE, GREEN, RED, expect, paragraph, test } from './support/fixtures';
import { tryEveryRename } from './support/renames';

/** Blocks whose scripts make classes: from a list, from a setting, and of their own accord. */
const BLOCKS = `add_action( 'enqueue_block_editor_assets', fn () => wp_add_inline_script( 'wp-block-editor', <<<'JS'
	for ( const [ name, attributes, classOf ] of [
		[ 'list', { globalClasses: { type: 'array' } }, ( a ) => a.globalClasses.join( ' ' ) ],
		[ 'tone', { tone: { type: 'string' } }, ( a ) => 'tone-' + a.tone ],
		[ 'own', {}, () => 'own-box' ],
	] ) {
		wp.blocks.registerBlockType( 'x/' + name, {
			apiVersion: 3, title: name, attributes, edit: () => name,
			save: ( { attributes: a } ) => wp.element.createElement( 'div', wp.blockEditor.useBlockProps.save( { className: classOf( a ) } ), wp.element.createElement( 'i', { className: 'icon' } ) ),
		} );
	}
JS ) );`;

const box = ( name, attributes, classes ) =>
	`<!-- wp:x/${ name } ${ JSON.stringify( attributes ) } --><div class="wp-block-x-${ name } ${ classes }"><i class="icon"></i></div><!-- /wp:x/${ name } -->`;

const SAMPLES = [
	box(
		'list',
		{ globalClasses: [ 'panel' ], className: 'mine' },
		'panel mine'
	),
	box( 'list', { globalClasses: [ 'twice' ], className: 'twice' }, 'twice' ),
	box( 'tone', { tone: 'warm' }, 'tone-warm' ),
	box( 'own', { className: 'also-mine' }, 'own-box also-mine' ),
	'<!-- wp:cover {"url":"a.png","contentAlign":"left","className":"hero"} --><div class="wp-block-cover has-background-dim has-left-content hero" style="background-image:url(a.png)"><p class="wp-block-cover-text">Old</p></div><!-- /wp:cover -->',
	'<!-- wp:columns --><div class="wp-block-columns has-2-columns"><!-- wp:column --><div class="wp-block-column"></div><!-- /wp:column --></div><!-- /wp:columns -->',
	'<!-- wp:image {"linkDestination":"custom"} --><figure class="wp-block-image"><a class="lightbox" href="a"><img src="a.png" alt=""/></a></figure><!-- /wp:image -->',
	'<!-- wp:paragraph --><p class="by-hand"><span class="is-marked">A</span></p><!-- /wp:paragraph -->',
];

test( 'no rename makes a block invalid or changes its other attributes', async ( {
	wp,
	editor,
	page,
} ) => {
	const patterns = [
		'twentytwentythree',
		'twentytwentyfour',
		'twentytwentyfive',
	].flatMap( ( theme ) => {
		wp.site.wp( 'theme', 'activate', theme );
		return wp.site.php(
			"return array_column( WP_Block_Patterns_Registry::get_instance()->get_all_registered(), 'content' );"
		);
	} );
	wp.addPlugin( BLOCKS );
	await editor.openPost( wp.addPost( SAMPLES.join( '' ) ) );
	expect(
		await page.evaluate( () =>
			wp.data
				.select( 'core/block-editor' )
				.getBlocks()
				.map( ( block ) => block.isValid )
		)
	).toEqual( SAMPLES.map( () => true ) );

	expect( await tryEveryRename( wp, page, SAMPLES ) ).toEqual( {
		faults: [],
		changed: [
			'mine',
			'also-mine',
			'hero',
			'lightbox',
			'by-hand',
			'is-marked',
		],
		kept: [
			'panel',
			'icon',
			'twice',
			'icon',
			'tone-warm',
			'icon',
			'own-box',
			'icon',
			'has-left-content',
			'has-2-columns',
		],
	} );
	// The patterns have few classes that WordPress does not generate, so each block gets one too.
	const withClass = await page.evaluate(
		( contents ) => {
			const { parse, serialize, hasBlockSupport } = window.wp.blocks;
			const mark = ( block ) => {
				if (
					block.isValid &&
					hasBlockSupport( block.name, 'customClassName', true )
				) {
					block.attributes.className =
						`${ block.attributes.className ?? '' } probe`.trim();
				}
				block.innerBlocks.forEach( mark );
				return block;
			};
			return contents.map( ( content ) =>
				serialize( parse( content ).map( mark ) )
			);
		},
		[ ...new Set( patterns ) ]
	);
	const { faults, changed, kept } = await tryEveryRename( wp, page, [
		...patterns,
		...withClass,
	] );
	expect( [ faults, kept ] ).toEqual( [ [], [] ] );
	expect( changed.length ).toBeGreaterThan( 100 );
} );

test( 'the review says what will and cannot change, and the old name is styled until it is retired', async ( {
	wp,
	editor,
	visitor,
} ) => {
	wp.addPlugin(
		`add_shortcode( 'button', fn ( $a ) => '<b id="short" class="' . esc_attr( $a['class'] ) . '">Button</b>' );`
	);
	wp.site.write( 'wp-content/mu-plugins/acme/acme.css', '.cta { top: 0 }' );
	wp.setCss( '.cta { color: red }' );
	wp.site.php(
		"wp_update_custom_css_post( 'main .cta { background: blue }' );"
	);
	const id = wp.addPost(
		`${ paragraph( 'Block', 'cta' ) }[button class="cta"]`,
		{ post_title: 'Offer' }
	);
	async function expectStyled( text, isStyled ) {
		await visitor.goto( `${ wp.url }/?p=${ id }` );
		const look = await visitor
			.getByText( text, { exact: true } )
			.evaluate( ( element ) => {
				const { color, backgroundColor } =
					window.getComputedStyle( element );
				return [ color, backgroundColor ];
			} );
		expect( [ look[ 0 ] === RED, look[ 1 ] === BLUE ] ).toEqual( [
			isStyled,
			isStyled,
		] );
	}

	await editor.openPost( wp.addPost( paragraph( 'One' ) ) );
	await editor.openModal();
	wp.site.wp( 'kntnt-global-styles', 'index' );
	await editor.tab( 'Classes' ).click();
	await expect(
		editor.modal.getByRole( 'row', { name: 'cta' } )
	).toContainText( 'Yes1' );
	await editor.button( 'cta' ).click();
	await editor.button( 'Rename' ).click();
	await editor.modal.getByLabel( 'New name' ).fill( 'action' );
	const release = await editor.hold( '/mentions' );
	await editor.button( 'Review rename' ).click();
	await expect(
		editor.modal.getByRole( 'progressbar', { name: 'Searching' } )
	).toBeAttached();
	await expect( editor.button( 'Rename' ) ).toBeDisabled();
	release();
	const list = ( name ) =>
		editor.modal.getByRole( 'region', { name } ).getByRole( 'listitem' );
	await expect( list( 'Will change' ) ).toHaveText( [
		/Custom CSS/,
		/^Offer/,
	] );
	await expect( list( 'Cannot change' ) ).toHaveText( [
		/^Offer.*shortcode/,
		/^mu-plugins\/acme\/acme\.css/,
	] );
	await expect(
		editor.modal.getByText( /will miss the renamed content.*acme\.css/ )
	).toBeVisible();
	await editor.expectAccessible( 'review' );
	await editor.button( 'Rename' ).click();

	const row = editor.modal
		.getByRole( 'table', { name: 'Old names' } )
		.getByRole( 'row' )
		.last();
	await expect( row ).toContainText(
		/cta.*action.*2 places.*Offer.*acme\.css/
	);
	await editor.expectAccessible( 'old-names' );
	await expectStyled( 'Block', true );
	await expectStyled( 'Button', true );

	await editor.button( 'Retire cta' ).click();
	await expect( list( 'Still mentioned in' ) ).toHaveCount( 2 );
	await editor.expectAccessible( 'retire' );
	expect( wp.file() ).toContain( '.cta' );
	await editor.button( 'Retire' ).click();
	await expect( editor.modal.getByRole( 'table' ) ).toHaveCount( 1 );
	await expectStyled( 'Block', true );
	await expectStyled( 'Button', false );
} );

test( 'under a classic theme, Additional CSS follows a rename and still matches the old name', async ( {
	wp,
	visitor,
} ) => {
	wp.useClassicTheme();
	wp.addPlugin(
		`add_action( 'wp_footer', fn () => print( '<p class="note">Plugin</p>' ) );`
	);
	wp.site.php( "wp_update_custom_css_post( 'p.note { color: green }' );" );
	const id = wp.addPost( paragraph( 'Block', 'note' ) );
	wp.site.wp( 'kntnt-global-styles', 'rename', 'note', 'callout' );
	expect( wp.site.php( 'return wp_get_custom_css();' ) ).toBe(
		'p.callout { color: green }'
	);
	await visitor.goto( `${ wp.url }/?p=${ id }` );
	await expect( visitor.locator( '.callout' ) ).toHaveCSS( 'color', GREEN );
	await expect( visitor.locator( '.note' ) ).toHaveCSS( 'color', GREEN );
} );

test( 'an old name keeps the CSS that the site’s Styles have for a block type and a block style', async ( {
	wp,
	visitor,
} ) => {
	wp.addPlugin(
		`add_shortcode( 'note', fn () => '<b class="note">Plugin</b>' );
		add_action( 'init', fn () => register_block_style( 'core/group', [ 'name' => 'boxed' ] ) );`
	);
	const variations = { boxed: { css: '& .note { color: green }' } };
	const blocks = {
		'core/group': { css: '& .note { background: blue }', variations },
	};
	wp.site.php(
		"wp_set_current_user( 1 ); wp_update_post( [ 'ID' => WP_Theme_JSON_Resolver::get_user_global_styles_post_id(), 'post_content' => wp_slash( $input ) ] );",
		JSON.stringify( {
			version: 3,
			isGlobalStylesUserThemeJSON: true,
			styles: { blocks },
		} )
	);
	const id = wp.addPost(
		`<!-- wp:group {"className":"is-style-boxed"} --><div class="wp-block-group is-style-boxed">${ paragraph( 'Block', 'note' ) }[note]</div><!-- /wp:group -->`
	);
	wp.site.wp( 'kntnt-global-styles', 'rename', 'note', 'callout' );
	await visitor.goto( `${ wp.url }/?p=${ id }` );
	for ( const name of [ '.callout', '.note' ] ) {
		await expect( visitor.locator( name ) ).toHaveCSS( 'color', GREEN );
		await expect( visitor.locator( name ) ).toHaveCSS(
			'background-color',
			BLUE
		);
	}
} );

test( 'an author’s autosave is still offered after a rename', async ( {
	wp,
	editor,
} ) => {
	const author = wp.site.php( "return username_exists( 'author' );" );
	const id = wp.addPost( paragraph( 'One', 'note' ), {
		post_author: author,
		post_date: '2020-01-01 00:00:00',
	} );
	wp.site.php(
		`wp_set_current_user( ${ author } );
		$request = new WP_REST_Request( 'POST', '/wp/v2/posts/${ id }/autosaves' );
		$request['content'] = 'Unsaved work';
		rest_do_request( $request );`
	);
	wp.site.wp( 'kntnt-global-styles', 'rename', 'note', 'callout' );
	await editor.openPost( id, 'author' );
	await expect( editor.block( 'One' ) ).toHaveClass( /callout/ );
	await expect( editor.notice( 'There is an autosave' ) ).toBeVisible();
} );

test( 'the widget editor follows a rename', async ( { wp, editor } ) => {
	wp.useClassicTheme();
	wp.site.php(
		"update_option( 'widget_block', [ 2 => [ 'content' => $input ], '_multiwidget' => 1 ] ); update_option( 'theme_switched', false ); wp_set_sidebars_widgets( [ 'sidebar-1' => [ 'block-2' ] ] );",
		paragraph( 'Widget', 'note' )
	);
	wp.site.wp( 'kntnt-global-styles', 'index' );
	await editor.visit( 'widgets.php' );
	await editor.block( 'Widget' ).fill( 'Unsaved' );
	await editor.openModal();
	wp.site.wp( 'kntnt-global-styles', 'index' );
	await editor.tab( 'Classes' ).click();
	await editor.button( 'note' ).click();
	await editor.button( 'Rename' ).click();
	await editor.modal.getByLabel( 'New name' ).fill( 'callout' );
	await editor.button( 'Review rename' ).click();
	await editor.button( 'Rename' ).click();
	await expect(
		editor.modal.getByText( /Renamed.*changed: 1/ )
	).toBeVisible();
	await editor.button( 'Cancel' ).click();
	await editor.topButton( 'Update' ).click();
	await expect
		.poll( () =>
			wp.site.php( "return get_option( 'widget_block' )[2]['content'];" )
		)
		.toBe( paragraph( 'Unsaved', 'callout' ) );
} );
