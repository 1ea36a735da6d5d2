import { group } from './support/blocks';
import { BLUE, GREEN, RED, expect, paragraph } from './support/fixtures';
import { confirmMove, styled, tryMove } from './support/moves';
import { test } from './support/optimized';

const CSS = `/*
 * @token color --brand | Brand
 * @token gradient --sky | Sky
 * @token spacing --roomy | Roomy
 * @token font-size --huge | Huge
 * @token font-family --mono | Typewriter
 * @token shadow --lift | Lift
 * @hint tone-dark
 */
:root { --brand: blue; --sky: linear-gradient(red, blue); --roomy: 77px; --huge: 55px; --mono: monospace; --lift: 0 0 9px red }
.tone-dark { --brand: green; --roomy: 11px }
`;

const branded = ( text: string ) =>
	`<!-- wp:paragraph {"textColor":"kgs-brand-token","style":{"spacing":{"padding":{"top":"var:preset|spacing|kgs-roomy-token"}}}} --><p class="has-kgs-brand-token-color has-text-color" style="padding-top:var(--wp--preset--spacing--kgs-roomy-token)">${ text }</p><!-- /wp:paragraph -->`;

const inspector = ( page ) => page.locator( '.block-editor-block-inspector' );
const option = ( page, name ) => page.getByRole( 'option', { name } );

/** WordPress 6.8 has the styles in a tab of their own. */
async function showStyles( editor ) {
	await editor.showInspector();
	const tab = inspector( editor.page ).getByRole( 'tab', { name: 'Styles' } );
	if ( await tab.count() ) {
		await tab.click();
	}
}

/** Opens the picker of the text's colour, and gives its options. */
async function openColours( page ) {
	await inspector( page )
		.getByRole( 'button', { name: /^(Text|Color)$/, expanded: false } )
		.and(
			page.locator(
				'.block-editor-panel-color-gradient-settings__dropdown'
			)
		)
		.first()
		.click();
	const options = page.locator( '.components-popover' ).getByRole( 'option' );
	await options.first().waitFor();
	return options;
}

const namesOf = ( options ) =>
	options.evaluateAll( ( all ) => all.map( ( each ) => each.ariaLabel ) );

async function addControl( page, panel, name ) {
	await page.getByRole( 'button', { name: `${ panel } options` } ).click();
	await page.getByRole( 'menuitemcheckbox', { name } ).click();
	await page.keyboard.press( 'Escape' );
}

test( 'an editor picks a token of each kind, and the site shows them', async ( {
	wp,
	editor,
	page,
	visitor,
} ) => {
	wp.setCss( CSS );
	const id = wp.addPost( group( 'box', paragraph( 'One' ) ) );
	await editor.openPost( id, 'editor' );
	await editor.block( 'One' ).click();
	await page.getByRole( 'button', { name: /^Select parent block/ } ).click();
	await showStyles( editor );

	const colours = await openColours( page );
	expect( ( await namesOf( colours ) ).join() ).toBe(
		'Base,Contrast,Accent 1,Accent 2,Accent 3,Accent 4,Accent 5,Accent 6,Brand'
	);
	await expect( colours.last() ).toHaveCSS( 'color', BLUE );
	await colours.last().click();
	await page.screenshot( { path: '.cache/screens/token-colours.png' } );
	await page.keyboard.press( 'Escape' );

	await inspector( page )
		.getByRole( 'button', { name: /^(Gradient|Background)$/ } )
		.last()
		.click();
	await page
		.getByRole( 'tab', { name: 'Gradient' } )
		.or( option( page, 'Sky' ) )
		.click();
	if (
		! ( await option( page, 'Sky' )
			.and( page.locator( '[aria-selected=true]' ) )
			.count() )
	) {
		await option( page, 'Sky' ).click();
	}
	await page.keyboard.press( 'Escape' );

	await addControl( page, 'Typography', /^(Show )?Font( family)?$/ );
	for ( const [ control, name ] of [
		[ /^Font size$/, 'Huge' ],
		[ /^Font$/, 'Typewriter' ],
		[ /padding$/, 'Roomy' ],
	] ) {
		await inspector( page )
			.getByRole( 'combobox', { name: control } )
			.first()
			.click();
		await option( page, name ).click();
	}
	await addControl( page, 'Border & Shadow', 'Shadow' );
	await page.getByRole( 'button', { name: 'Drop shadow' } ).click();
	await option( page, 'Lift' ).click();
	await page.keyboard.press( 'Escape' );

	await editor.topButton( 'Save' ).click();
	await expect
		.poll( () => wp.content( id ) )
		.toContain( '"textColor":"kgs-brand-token"' );
	await visitor.goto( `${ wp.url }/?p=${ id }` );
	for ( const box of [
		editor.canvas.locator( '.box' ),
		visitor.locator( '.box' ),
	] ) {
		await expect( box ).toHaveCSS( 'color', BLUE );
		await expect( box ).toHaveCSS(
			'background-image',
			`linear-gradient(${ RED }, ${ BLUE })`
		);
		await expect( box ).toHaveCSS( 'font-size', '55px' );
		await expect( box ).toHaveCSS( 'font-family', 'monospace' );
		await expect( box ).toHaveCSS( 'padding-top', '77px' );
		await expect( box ).toHaveCSS(
			'box-shadow',
			`${ RED } 0px 0px 9px 0px`
		);
	}
} );

for ( const theme of [ 'block', 'classic' ] ) {
	test( `under a ${ theme } theme, a token follows its section and the draft, and outlasts optimizing`, async ( {
		wp,
		site,
		editor,
		page,
	} ) => {
		if ( theme === 'classic' ) {
			wp.useClassicTheme();
			wp.addPlugin(
				"add_theme_support( 'editor-color-palette', [ [ 'name' => 'Own', 'slug' => 'brand', 'color' => '#123456' ] ] );"
			);
		}
		wp.setCss( CSS );
		const id = wp.addPost(
			branded( 'Out' ) + group( 'tone-dark', branded( 'In' ) )
		);
		const expectFollowing = async ( find ) => {
			await expect( find( 'Out' ) ).toHaveCSS( 'color', BLUE );
			await expect( find( 'Out' ) ).toHaveCSS( 'padding-top', '77px' );
			await expect( find( 'In' ) ).toHaveCSS( 'color', GREEN );
			await expect( find( 'In' ) ).toHaveCSS( 'padding-top', '11px' );
		};

		await site.set( { prune: true, shorten: true } );
		await site.open( `/?p=${ id }` );
		await expectFollowing( ( text ) =>
			site.on.getByText( text, { exact: true } )
		);
		await site.expectSame();

		await editor.openPost( id );
		await expectFollowing( ( text ) => editor.block( text ) );
		await editor.draft(
			`${ CSS.replace( '--brand: blue', '--brand: red' ) }/* @token color --new | New */ :root { --new: green }`
		);
		await expect( editor.block( 'Out' ) ).toHaveCSS( 'color', RED );
		await editor.block( 'Out' ).click();
		await showStyles( editor );
		const colours = await openColours( page );
		await expect( option( page, 'Brand' ) ).toHaveCSS( 'color', RED );
		expect( ( await namesOf( colours ) ).slice( -3 ) ).toEqual( [
			theme === 'classic' ? 'Own' : 'Accent 6',
			'Brand',
			'New',
		] );
		await option( page, 'New' ).click();
		await expect( editor.block( 'Out' ) ).toHaveCSS( 'color', GREEN );
	} );
}

test( 'nothing loads without tokens, and the limit to presets binds editors alone', async ( {
	wp,
	editor,
	page,
} ) => {
	const loaded = [];
	page.on( 'request', ( request ) => loaded.push( request.url() ) );
	const id = wp.addPost(
		styled(
			'One',
			{ color: { text: '#ff0000' } },
			'color:#ff0000',
			'has-text-color'
		)
	);
	const custom = page.getByRole( 'button', {
		name: /^(Custom color picker|Set custom (size|value))/,
	} );
	await editor.openPost( id );
	await editor.openModal();
	await expect( editor.modal ).toContainText( 'No problems' );
	await editor.button( 'Import, export and more' ).click();
	const limit = page.getByRole( 'menuitemcheckbox', {
		name: 'Limit editors to presets',
	} );
	await limit.click();
	await expect( limit ).toBeChecked();
	expect( loaded.join() ).not.toMatch( /lazy-token|%2Ftokens|v1\/tokens/ );

	for ( const [ user, hasCustom ] of [
		[ 'admin', true ],
		[ 'editor', false ],
	] ) {
		wp.site.php( "delete_post_meta( $input, '_edit_lock' );", id );
		await editor.openPost( id, user );
		await editor.block( 'One' ).click();
		await showStyles( editor );
		await addControl( page, 'Dimensions', 'Padding' );
		await openColours( page );
		await expect
			.poll( async () => ( await custom.count() ) > 0 )
			.toBe( hasCustom );
		await expect( editor.block( 'One' ) ).toHaveCSS( 'color', RED );
	}
} );

test( 'a renamed token keeps its content styled, and one that is removed is warned of and reviewed', async ( {
	wp,
	editor,
	page,
	visitor,
} ) => {
	wp.setCss( CSS );
	const id = wp.addPost( branded( 'One' ), { post_title: 'Branded' } );
	wp.site.wp( 'kntnt-global-styles', 'index' );
	await editor.openScreen();
	await editor.code.getByText( '--brand', { exact: true } ).first().click();
	await page.keyboard.press( 'F2' );
	await page.getByLabel( 'New name' ).fill( '--main' );
	await page.keyboard.press( 'Enter' );
	await page.keyboard.press( 'Control+s' );
	const renamed = CSS.replaceAll( '--brand', '--main' ).replace(
		'--main',
		'--main was --brand'
	);
	await editor.expectPublished( renamed );
	await visitor.goto( `${ wp.url }/?p=${ id }` );
	await expect( visitor.getByText( 'One', { exact: true } ) ).toHaveCSS(
		'color',
		BLUE
	);
	expect(
		wp.site.wp( 'kntnt-global-styles', 'tokens', '--format=csv' )
	).toContain( 'color,Brand,blue,kgs-brand-token,1' );

	const warning = editor.notice(
		'“Brand” is gone from the text, and is used in 1 place'
	);
	await editor.write( CSS.replaceAll( '--brand', '--other' ) );
	await expect( warning ).toBeVisible();
	await editor.expectAccessible( 'lost-token' );
	await editor.button( 'Let that content use --other' ).click();
	await expect( warning ).toBeHidden();
	expect( await editor.workingText() ).toContain( '--other was --brand' );

	await editor.write( renamed.replace( /.*@token color.*\n/, '' ) );
	await expect( warning ).toBeVisible();
	await editor.button( 'Review changes' ).click();
	await expect(
		editor.modal.getByRole( 'list', { name: 'Pages that change' } )
	).toContainText( 'Branded' );
	await expect(
		editor.modal.getByRole( 'list', { name: 'What changed' } )
	).toContainText( 'Removed @token color --main was --brand' );
} );

test( 'the style editor offers tokens, and moving styles uses one where the page allows', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.setCss( CSS );
	const roomy = ( text ) =>
		styled(
			text,
			{ spacing: { margin: { top: '77px' } } },
			'margin-top:77px'
		);
	await editor.openPost(
		wp.addPost(
			paragraph( 'First' ) +
				roomy( 'Out' ) +
				group( 'tone-dark', paragraph( 'Second' ) + roomy( 'In' ) )
		)
	);
	await expect( await tryMove( editor, '>In<' ) ).toContainText(
		'margin-top: 77px'
	);
	await confirmMove( editor, 'inner' );
	await page.keyboard.press( 'Escape' );
	await expect( await tryMove( editor, '>Out<' ) ).toContainText(
		'margin-top: var(--roomy)'
	);
	await confirmMove( editor, 'outer' );
	await expect( editor.block( 'Out' ) ).toHaveCSS( 'margin-top', '77px' );

	await editor.openModal();
	await editor.write(
		`${ CSS }.a { color: blue } .b { border: 1px solid BLUE }\n`
	);
	await expect( editor.code.locator( '.cm-lintRange-hint' ) ).toHaveText( [
		'blue',
		'BLUE',
	] );
	await expect( editor.modal ).toContainText( 'No problems' );
	await editor.code.locator( '.cm-lintRange-hint' ).first().hover();
	await editor.button( /Use var\(--brand\) everywhere/ ).click();
	await expect( editor.code ).toContainText(
		'.a { color: var(--brand) } .b { border: 1px solid var(--brand) }'
	);

	await editor.code.press( 'Control+End' );
	await page.keyboard.type( '.c { padding: var(--' );
	await expect( editor.modal.getByRole( 'option' ).first() ).toContainText(
		'--roomy'
	);
	await editor.write( `${ CSS }/*\n*/` );
	await page.keyboard.press( 'ArrowUp' );
	await page.keyboard.press( 'End' );
	await page.keyboard.type( ' @tok' );
	await editor.modal.getByRole( 'option', { name: '@token' } ).click();
	await page.keyboard.type( 'font-f' );
	await expect( editor.modal.getByRole( 'option' ) ).toHaveText( [
		'font-family',
	] );
} );

test( 'tokens fit core’s own ways, and a draft’s token is missed when it goes', async ( {
	wp,
	editor,
	page,
} ) => {
	wp.useClassicTheme();
	wp.setCss( CSS );
	const image =
		'<!-- wp:image --><figure class="wp-block-image"><img src="/wp-includes/images/w-logo-blue.png" alt="Logo"/></figure><!-- /wp:image -->';
	await editor.openPost( wp.addPost( branded( 'One' ) + image ) );
	await editor.block( 'One' ).click();
	await showStyles( editor );
	await expect(
		page
			.getByRole( 'radiogroup', { name: 'Font size' } )
			.getByRole( 'radio' )
			.last()
	).toHaveAccessibleName( 'Huge' );

	await editor.draft(
		`${ CSS }/* @token color --new | New */ :root { --new: green }`
	);
	await openColours( page );
	await option( page, 'New' ).click();
	await page.keyboard.press( 'Escape' );
	await editor.openModal();
	await editor.button( 'Import, export and more' ).click();
	await page.getByRole( 'menuitem', { name: 'Discard' } ).click();
	await expect(
		editor.notice( '“New” is gone from the stylesheet' )
	).toBeVisible();
	await page.keyboard.press( 'Escape' );

	const duotone = await page.evaluate( async () => {
		const { select, dispatch } = window.wp.data;
		const { clientId } = select( 'core/block-editor' ).getBlocks()[ 1 ];
		await dispatch( 'core/block-editor' ).selectBlock( clientId );
		await dispatch( 'core/block-editor' ).updateBlockAttributes( clientId, {
			style: {
				color: {
					duotone: [
						'var(--wp--preset--color--kgs-brand-token, blue)',
						'#fff',
					],
				},
			},
		} );
		return select( 'core/block-editor' ).getBlockAttributes( clientId )
			.style.color.duotone;
	} );
	expect( duotone ).toEqual( [ BLUE, '#fff' ] );
} );
