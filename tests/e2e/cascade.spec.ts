import { GREEN, expect, paragraph, test } from './support/fixtures';

const block = ( name, attributes, html ) =>
	`<!-- wp:${ name } ${ JSON.stringify( attributes ) } -->${ html }<!-- /wp:${ name } -->`;

const group = ( className, layout, inner, style = undefined ) =>
	block(
		'group',
		{ className, layout, style },
		`<div class="wp-block-group ${ className }">${ inner }</div>`
	);

/** A rule of ours, content in which something else sets the same property as specifically, and where to look. */
const PAIRS = {
	'the block’s own CSS': [
		'.own { color: green }',
		block(
			'paragraph',
			{ className: 'own', style: { css: 'color: red' } },
			'<p class="own has-custom-css">Own</p>'
		),
		'.own',
		'color',
	],
	'the block’s link colour': [
		'.linked a { color: green }',
		block(
			'paragraph',
			{
				className: 'linked',
				style: { elements: { link: { color: { text: '#ff0000' } } } },
			},
			'<p class="linked has-link-color"><a href="#top">Link</a></p>'
		),
		'.linked a',
		'color',
	],
	'a row’s layout': [
		'.row { justify-content: flex-end }',
		group(
			'row',
			{ type: 'flex', justifyContent: 'center' },
			paragraph( 'Row' )
		),
		'.row',
		'justify-content',
	],
	'a content width': [
		'.narrow { max-width: 111px }',
		group(
			'wide',
			{ type: 'constrained', contentSize: '222px' },
			paragraph( 'Narrow', 'narrow' )
		),
		'.narrow',
		'max-width',
	],
	'the layout’s margins': [
		'.spaced { margin-block-start: 77px }',
		group(
			'flow',
			{ type: 'default' },
			paragraph( 'First' ) + paragraph( 'Spaced', 'spaced' )
		),
		'.spaced',
		'margin-block-start',
	],
	'Additional CSS': [
		'.extra { color: green }',
		paragraph( 'Extra', 'extra' ),
		'.extra',
		'color',
	],
};

const pairs = Object.entries( PAIRS );
const column = ( index ) =>
	pairs.map( ( [ , pair ] ) => pair[ index ] ).join( '\n' );

async function winners( root ) {
	const found = {};
	for ( const [ name, [ , , selector, property ] ] of pairs ) {
		found[ name ] = await root
			.locator( selector )
			.evaluate(
				( element, key ) =>
					window.getComputedStyle( element ).getPropertyValue( key ),
				property
			);
	}
	return found;
}

const OLD_BLOCK = `add_action( 'enqueue_block_editor_assets', fn () => wp_add_inline_script( 'wp-blocks', "wp.blocks.registerBlockType( 'acme/old', { title: 'Old', edit: () => 'Old', save: () => null } );" ) );`;

for ( const theme of [ 'block', 'classic' ] ) {
	test( `the same rule wins in the canvas and on the site under a ${ theme } theme`, async ( {
		wp,
		editor,
		visitor,
	} ) => {
		if ( theme === 'classic' ) {
			wp.useClassicTheme();
		}
		wp.setCss( column( 0 ) );
		wp.site.php( "wp_update_custom_css_post( '.extra { color: red }' );" );
		const hasOwnCss = wp.site.php(
			"return version_compare( get_bloginfo( 'version' ), '7', '>=' );"
		);
		const content = hasOwnCss
			? column( 1 )
			: column( 1 ).replace( ' has-custom-css', '' );
		const id = wp.addPost( content );
		await visitor.goto( `${ wp.url }/?p=${ id }` );
		const onSite = await winners( visitor );
		expect( onSite[ 'Additional CSS' ] === GREEN ).toBe(
			theme === 'block'
		);

		await editor.openPost( id );
		await expect.poll( () => winners( editor.canvas ) ).toEqual( onSite );
		await editor.draft( `${ column( 0 ) } .extra { top: 1px }` );
		await expect( editor.block( 'Extra' ) ).toHaveCSS( 'top', '1px' );
		expect( await winners( editor.canvas ) ).toEqual( onSite );
		await editor.topButton( 'Save' ).click();
		await editor.expectPublished( `${ column( 0 ) } .extra { top: 1px }` );

		// Before WordPress 7.1 this takes the canvas out of its iframe.
		wp.addPlugin(
			`${ OLD_BLOCK } add_action( 'add_meta_boxes', fn () => add_meta_box( 'box', 'Box', '__return_null' ) );`
		);
		await editor.openPost(
			wp.addPost( `${ content }<!-- wp:acme/old /-->` )
		);
		await expect.poll( () => winners( editor.canvas ) ).toEqual( onSite );
	} );
}

test( 'the Style Book has the published CSS, and then the draft', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( 'h1 { letter-spacing: 7px }' );
	await editor.visit( 'site-editor.php?p=%2Fstyles' );
	await page.getByRole( 'button', { name: 'Style Book' } ).click();
	const heading = page
		.frameLocator( 'iframe[name="style-book-canvas"]' )
		.locator( 'h1' )
		.first();
	await expect( heading ).toHaveCSS( 'letter-spacing', '7px' );
	await editor.draft( 'h1 { letter-spacing: 9px }' );
	await expect( heading ).toHaveCSS( 'letter-spacing', '9px' );
} );

test( 'CSS that looks like HTML neither stops an editor nor changes its meaning', async ( {
	wp,
	editor,
} ) => {
	wp.useClassicTheme();
	wp.setCss(
		'/* @hint a | <!--<script> */ <!-- .a::after { content: "<!--<script></script></style>" } /*! <!--<script> */'
	);
	wp.site.php( "wp_update_custom_css_post( '/* <!--<script> */' );" );
	await editor.openPost(
		wp.addPost(
			'<!-- wp:paragraph {"className":"a"} --><p class="a">One</p><!-- /wp:paragraph -->'
		)
	);
	expect(
		await editor
			.block( 'One' )
			.evaluate(
				( element ) =>
					window.getComputedStyle( element, '::after' ).content
			)
	).toBe( '"<!--<script></script></style>"' );
	await editor.visit( 'widgets.php' );
} );
