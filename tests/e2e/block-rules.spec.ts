import { SEED, ROUNDS, randomSource } from './support/generate';
import { BLUE, GREEN, RED, expect, paragraph, test } from './support/fixtures';
import { BUTTON, group } from './support/blocks';

const ruleNames = ( editor ) =>
	editor.rules
		.getByRole( 'textbox' )
		.evaluateAll( ( boxes ) =>
			boxes.map( ( box ) => box.ariaLabel.slice( 'Rule '.length ) )
		);

const struck = ( editor ) => editor.rules.locator( 'del' ).allTextContents();

test( 'shows the selected block’s rules, and edits them in place', async ( {
	wp,
	editor,
	page,
} ) => {
	const css = [
		'p{top:0}/* kept */\r\n',
		'.card {\n\tcolor: red;\n\t&:hover { color: blue }\n}\r\n',
		'.other, .card.other, .other .card, h2 { top: 0 }\n',
		'.box { color: teal; .card::before { content: "" } .none { top: 0 } }\n',
		'@layer a.b { @media (max-width: 100px) { .card { left: 0 } } }\n',
		'.card img:not(:hover) { top: 0 }\n',
		'.cta .wp-element-button:hover { color: green }\n',
		':root { font-style: normal } html { top: 0 }',
	].join( '' );
	wp.setCss( css );
	wp.addPost( paragraph( 'Elsewhere', 'card' ) );
	await editor.openPost(
		wp.addPost(
			group( 'box', paragraph( 'One', 'card fresh' ) ) +
				paragraph( 'Two', 'card' ) +
				BUTTON
		)
	);
	await editor.select( 'One' );
	await editor.openDock();
	await editor.tab( 'Block' ).click();
	await editor.button( 'Show the rule for card' ).click();
	const card = editor.rule( '.card' );
	await expect( card.getByRole( 'textbox' ) ).toBeFocused();
	await expect
		.poll( () => ruleNames( editor ) )
		.toEqual( [
			'.card',
			'.box .card::before',
			'@layer a.b @media (max-width: 100px) .card',
			'.card img:not(:hover)',
			'p',
		] );
	await expect( editor.dock.getByText( /^in \d/ ) ).toHaveText( [
		'in 2 places',
		'in 1 place',
	] );
	await expect(
		editor.rules.filter( { hasText: 'Does not apply now' } )
	).toHaveCount( 2 );
	await expect(
		card.locator( '.kntnt-global-styles-rule__idle' )
	).toHaveText( '&:hover { color: blue }' );

	await page.keyboard.type( 'font-wei' );
	await editor.modal
		.getByRole( 'option', { name: 'font-weight', exact: true } )
		.click();
	await page.keyboard.type( '900;' );
	await expect( editor.block( 'Two' ) ).toHaveCSS( 'font-weight', '900' );
	expect( await editor.workingText() ).toBe(
		css.replace( '.card {', '.card {font-weight: 900;' )
	);
	await editor.expectAccessible( 'block-tab' );

	// A rule that is emptied stays to be typed in, and one history serves both tabs.
	await page.keyboard.press( 'Control+a' );
	await editor.paste( '.card { color: green' );
	await expect( editor.block( 'Two' ) ).toHaveCSS( 'color', GREEN );
	await expect( card.locator( '.cm-lintRange' ).first() ).toHaveText( '{' );
	await expect( editor.rules ).toHaveCount( 5 );
	await page.keyboard.press( 'Control+z' );
	await expect( card.getByRole( 'textbox' ) ).toBeFocused();
	await expect( card ).toContainText( 'font-weight: 900' );
	await editor.tab( 'Stylesheet' ).click();
	for ( let step = 0; step < 4; step++ ) {
		await page.keyboard.press( 'Control+z' );
	}
	expect( await editor.workingText() ).toBe( css );
	await editor.tab( 'Block' ).click();

	await editor.button( ':hover' ).click();
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', BLUE );
	await expect( editor.block( 'Two' ) ).toHaveCSS( 'color', RED );
	await editor.button( 'Start a rule for fresh' ).click();
	await page.keyboard.insertText( 'order: 3' );
	await expect( editor.block( 'One' ) ).toHaveCSS( 'order', '3' );
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', BLUE );
	expect( await editor.workingText() ).toBe(
		`${ css }\n\n/* @hint fresh */\n.fresh {\n\torder: 3\n}\n`
	);

	await editor.button( 'Add a state or breakpoint to fresh' ).click();
	await page.getByRole( 'menuitem', { name: ':active' } ).click();
	await page.keyboard.insertText( 'order: 4' );
	await expect( editor.block( 'One' ) ).toHaveCSS( 'order', '4' );
	await editor.button( ':active' ).click();
	await expect( editor.block( 'One' ) ).toHaveCSS( 'order', '3' );
	await editor.button( 'Add a state or breakpoint to fresh' ).click();
	const hasThemeBreakpoints = wp.site.php(
		"return method_exists( 'WP_Theme_JSON', 'get_viewport_media_queries' );"
	);
	await expect(
		page
			.getByRole( 'group', { name: 'Breakpoint' } )
			.getByRole( 'menuitem' )
	).toHaveText( [
		...( hasThemeBreakpoints ? [ /Tablet.*782px/, /Mobile.*480px/ ] : [] ),
		'(max-width: 100px)',
	] );
	await page.getByRole( 'menuitem', { name: '100px' } ).click();
	await expect(
		editor.rule( '@media (max-width: 100px) .fresh' ).getByRole( 'textbox' )
	).toBeFocused();
	expect(
		await page.evaluate( () =>
			wp.data.select( 'core/editor' ).getDeviceType()
		)
	).toBe( 'Mobile' );
	await editor.button( /^Inherited/ ).click();
	await expect( editor.rule( ':root' ) ).toBeVisible();
	await expect( editor.rule( 'html' ) ).toHaveCount( 0 );

	await editor.block( 'Buy' ).click();
	await expect
		.poll( () => ruleNames( editor ) )
		.toEqual( [ '.cta .wp-element-button:hover', ':root' ] );
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', RED );
	await editor.button( ':hover' ).click();
	await expect( editor.block( 'Buy' ) ).toHaveCSS( 'color', GREEN );
	expect(
		await page.evaluate( () =>
			wp.data.select( 'core/editor' ).hasChangedContent()
		)
	).toBe( false );
} );

test( 'says what overrides a declaration, and clears a block’s setting', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.useClassicTheme();
	wp.site.php( "wp_update_custom_css_post( '.card { order: 2 }' );" );
	wp.addPlugin(
		`add_action( 'after_setup_theme', fn () => add_theme_support( 'link-color' ) );
		add_action( 'enqueue_block_assets', function () { wp_register_style( 'look', false ); wp_add_inline_style( 'look', 'p.card.card { z-index: 2 }' ); wp_enqueue_style( 'look' ); } );`
	);
	wp.setCss(
		'.card { color: red; background: blue; padding: 1px; order: 1; z-index: 1; top: 1px; left: 1px }\n.card a { color: red }\n.card.card { top: 2px }'
	);
	await editor.openPost(
		wp.addPost(
			'<!-- wp:paragraph {"className":"card","backgroundColor":"black","style":{"color":{"text":"#008000"},"spacing":{"padding":{"top":"9px"}},"elements":{"link":{"color":{"text":"#008000"}}}}} --><p class="card has-black-background-color has-text-color has-background has-link-color" style="color:#008000;padding-top:9px"><b>One</b> <a href="#">link</a></p><!-- /wp:paragraph -->'
		)
	);
	await editor.openBlockTab( 'One' );
	await expect( editor.rules.getByRole( 'listitem' ) ).toHaveText( [
		/^color Overridden by the block’s own setting “Text color”/,
		/^background Overridden by the block’s own setting “Background color”/,
		/^padding (Partly o|O)verridden by the block’s own setting “Padding”/,
		'order Overridden by Additional CSS ',
		'z-index Overridden by the theme ',
		'top Overridden by .card.card ',
		/^color Overridden by the block’s own setting “Link color”/,
	] );
	await editor.expectAccessible( 'verdicts' );
	await editor.button( '.card.card' ).click();
	await expect(
		editor.rule( '.card.card' ).getByRole( 'textbox' )
	).toBeFocused();
	const clear = ( name ) => editor.button( `Clear the setting “${ name }”` );
	await clear( 'Link color' ).press( 'Enter' );
	await expect( clear( 'Link color' ) ).toBeHidden();
	// The list catches up after a pause, and the focus must stay on the same button meanwhile.
	await clear( 'Text color' ).press( 'Enter' );
	await clear( 'Background color' ).focus();
	await expect( clear( 'Text color' ) ).toBeHidden();
	await page.keyboard.press( 'Enter' );
	await expect( editor.block( 'link' ) ).toHaveCSS( 'color', RED );
	await expect( editor.canvas.locator( 'p.card' ) ).toHaveCSS(
		'background-color',
		BLUE
	);
	await expect
		.poll( () => struck( editor ) )
		.toEqual( [ 'order: 1', 'z-index: 1', 'top: 1px' ] );
	await editor.topButton( 'Undo' ).click();
	await expect.poll( () => struck( editor ) ).toContain( 'background: blue' );
	await expect( editor.block( 'One' ) ).toHaveCSS( 'color', RED );
	expect(
		await page.evaluate(
			() =>
				wp.data.select( 'core/block-editor' ).getBlocks()[ 0 ]
					.attributes.style
		)
	).toEqual( { spacing: { padding: { top: '9px' } } } );

	// Where only the content may be changed, the verdict stays and the buttons go.
	await page.evaluate( () => {
		const [ { clientId } ] = wp.data
			.select( 'core/block-editor' )
			.getBlocks();
		wp.data
			.dispatch( 'core/block-editor' )
			.setBlockEditingMode( clientId, 'contentOnly' );
	} );
	await expect(
		editor.button( /^(Clear the setting|Move styles)/ )
	).toHaveCount( 0 );
	await expect( editor.field ).toBeHidden();
	expect( await struck( editor ) ).toContain( 'background: blue' );
} );

const SELECTORS = [
	'.card',
	'p',
	'.box .card',
	'.box > p',
	'.card.big',
	':where(.card)',
	':is(#none, .card)',
	'p:not(.none)',
	'.none, .big',
	'.card:focus-within',
];
const WRAPPERS = [
	'',
	'',
	'',
	'@layer one',
	'@layer two',
	'@layer one.sub',
	'@layer',
	'@media (min-width: 1px)',
	'@media print',
	'@supports (top: 0)',
	'@container (width > 1px)',
	'@container (width < 1px)',
	'@scope (.box)',
	'@scope (.box) to (p)',
];
const PROPERTIES = [
	'margin-top',
	'margin-block-start',
	'margin',
	'padding-left',
	'padding-inline-start',
	'padding-inline',
	'width',
	'inline-size',
	'font-size',
	'--own',
];

/** Each length is there once, so the computed style tells which declarations have an effect. */
function randomSheet( seed: number ) {
	const { below, pick } = randomSource( seed );
	const wrap = ( prelude, body ) =>
		prelude ? `${ prelude } { ${ body } }` : body;
	let length = 100;
	const declaration = () =>
		`${ pick( PROPERTIES ) }: ${ ++length }px${ below( 5 ) === 0 ? ' !important' : '' };`;
	const nested = () =>
		below( 3 ) === 0
			? wrap(
					pick( [
						'&',
						'&.big',
						'@media (min-width: 1px)',
						'.box &',
					] ),
					declaration()
				)
			: '';
	const rule = () =>
		wrap(
			pick( WRAPPERS ),
			wrap(
				pick( SELECTORS ),
				`${ declaration() } ${ nested() } ${ declaration() }`
			)
		);
	return `.box { container-type: inline-size }\n${ Array.from( { length: 8 }, rule ).join( '\n' ) }`;
}

test( 'Chromium agrees: what is struck has no effect, and all else that applies has one', async ( {
	wp,
	editor,
	page,
} ) => {
	await editor.openPost(
		wp.addPost( group( 'box', paragraph( 'One', 'card big' ) ) )
	);
	await editor.openBlockTab( 'One' );
	const write = ( css ) =>
		page.evaluate(
			( text ) =>
				void wp.data.dispatch( 'kntnt-global-styles' ).edit( text ),
			css
		);
	const computed = () =>
		editor.block( 'One' ).evaluate( ( element ) => {
			const style = element.computedStyleMap();
			return [ ...style ]
				.map( ( [ name, value ] ) => `${ name }: ${ value };` )
				.join( '\n' );
		} );
	const lengthsIn = ( texts ) =>
		texts.join( ' ' ).match( /\b1\d\dpx/g ) ?? [];
	let judged = 0;

	for ( let seed = SEED; seed < SEED + 12 * ROUNDS; seed++ ) {
		const css = randomSheet( seed );
		await write( css );
		// Inside its own scope `.box` is out of reach, so such a rule has no card.
		const reachable = css.replace( /^@scope[^{]*\{ \.box .*/gm, '' );
		const readShown = async () =>
			lengthsIn(
				await editor.rules.locator( '.cm-content' ).allTextContents()
			).sort();
		await expect
			.poll( readShown, css )
			.toEqual( lengthsIn( [ reachable ] ) );
		const before = await computed();
		const lost = await struck( editor );
		const idle = await editor.rules
			.locator( '.kntnt-global-styles-rule__idle' )
			.allTextContents();
		const shown = await readShown();
		expect(
			shown
				.filter( ( each ) => ! before.includes( `: ${ each };` ) )
				.sort(),
			css
		).toEqual( lengthsIn( [ ...lost, ...idle ] ).sort() );

		await write(
			lost.reduce(
				( text, declaration ) =>
					text.replace( `${ declaration };`, '' ),
				css
			)
		);
		expect( await computed(), css ).toBe( before );
		judged += lost.length;
	}
	expect( judged ).toBeGreaterThan( 50 );
} );
