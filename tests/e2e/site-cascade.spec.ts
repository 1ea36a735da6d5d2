import {
	CHECKED_CONTENT,
	CHECKED_CSS,
	checkedValues,
	disagreements,
} from '../../tools/lib/canvas-check';
import { BLUE, GREEN, RED, expect, paragraph, test } from './support/fixtures';
import { siteStyles } from './support/moves';

const editorStyles = ( css: string ) =>
	`add_action( 'enqueue_block_assets', function () { if ( is_admin() ) { wp_register_style( 'for-editor', false ); wp_add_inline_style( 'for-editor', '${ css }' ); wp_enqueue_style( 'for-editor' ); } } );`;

/** As popular themes are: stronger in the editor for some elements, and on the site for others. */
const THEME =
	siteStyles( `
		:root { --gap: 32px }
		h2 { color: navy }
		.classic-main p { margin: 0 0 var(--gap) }
		a.wp-block-button__link:not(.has-background) { color: white }
	` ) +
	editorStyles( `
		.editor-styles-wrapper h2 { color: navy; font-size: 28px }
		body .block-editor-block-list__layout blockquote { padding: 20px !important }
	` );

const heading = ( text: string, className: string ) =>
	`<!-- wp:heading {"className":"${ className }"} --><h2 class="wp-block-heading ${ className }">${ text }</h2><!-- /wp:heading -->`;

test( 'a class does in a classic theme’s canvas what it does on the site, for an editor too', async ( {
	wp,
	editor,
	visitor,
} ) => {
	wp.useClassicTheme();
	wp.addPlugin( THEME );
	wp.setCss( CHECKED_CSS );
	const id = wp.addPost( CHECKED_CONTENT + heading( 'Plain', 'other' ) );
	await visitor.goto( `${ wp.url }/?p=${ id }` );
	const onSite = await checkedValues( visitor.locator( 'body' ) );
	expect( onSite.get( 'paragraph: margin-bottom' ) ).toBe( '32px' );
	await editor.openPost( id, 'editor' );
	// The canvas centres each outermost block by its margins.
	const centred = [ 'heading', 'paragraph', 'list', 'quote', 'group' ];
	await expect
		.poll( async () =>
			disagreements( await checkedValues( editor.canvas ), onSite ).map(
				( line ) => line.replace( / in the canvas.*/, '' )
			)
		)
		.toEqual(
			centred.flatMap( ( kind ) => [
				`${ kind }: margin-right is auto`,
				`${ kind }: margin-left is auto`,
			] )
		);
	await expect( editor.block( 'Plain' ) ).toHaveCSS( 'font-size', '28px' );
} );

test( 'the canvas follows a draft, states and new classes, and the Block tab says what only the editor does', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.useClassicTheme();
	wp.addPlugin( THEME );
	await editor.openPost(
		wp.addPost(
			heading( 'One', 'loud' ) +
				paragraph( 'Two', 'loud' ) +
				heading( 'Three', 'other' )
		)
	);
	await editor.openDock();
	await editor.write(
		`.loud { color: red; margin-top: 70px; margin-left: 9px }
		.loud:hover { color: green }
		.classic-main .other { color: blue }`
	);
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', RED );
	await expect( editor.block( 'Two' ) ).toHaveCSS( 'margin-top', '0px' );
	await expect( editor.block( 'Three' ) ).toHaveCSS( 'color', BLUE );

	await editor.block( 'One' ).click();
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', GREEN );
	await editor.tab( 'Block' ).click();
	const verdicts = editor.rule( '.loud' ).locator( 'li' );
	await expect( verdicts ).toHaveText( [
		'margin-left Overridden by the editor’s own styles (only in the editor, not on the site)',
	] );
	await expect( editor.rule( '.loud' ).locator( 'del' ) ).toHaveCount( 0 );
	await editor.expectAccessible( 'block-tab-editor-only' );
	await editor.button( ':hover' ).click();
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', GREEN );

	await editor.block( 'Two' ).click();
	await editor.tab( 'Block' ).hover();
	await expect( verdicts ).toHaveText( [
		/^margin-top Overridden by the theme\s*$/,
		/^margin-left Overridden by the theme\s*$/,
	] );

	// A block's own setting wins, as on the site. Without the class the theme's look is back.
	const change = ( attributes ) =>
		page.evaluate( ( changes ) => {
			const [ id ] = window.wp.data
				.select( 'core/block-editor' )
				.getBlockOrder();
			window.wp.data
				.dispatch( 'core/block-editor' )
				.updateBlockAttributes( id, changes );
		}, attributes );
	await change( { style: { color: { text: '#0000ff' } } } );
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', BLUE );
	await change( { style: {}, className: '' } );
	await expect( editor.block( 'One' ) ).toHaveCSS(
		'color',
		'rgb(0, 0, 128)'
	);
} );

test( 'a class beats a rule that a plugin gives a block theme’s editor alone', async ( {
	wp,
	editor,
} ) => {
	wp.addPlugin( editorStyles( '.editor-styles-wrapper h2 { color: navy }' ) );
	wp.setCss( '.loud { color: red }' );
	await editor.openPost( wp.addPost( heading( 'One', 'loud' ) ) );
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', RED );
} );
