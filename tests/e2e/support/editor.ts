import AxeBuilder from '@axe-core/playwright';
import { expect, type Locator, type Page } from '@playwright/test';
import type { WordPress } from './wordpress';

/** The block editor, as its user sees it. */
export class Editor {
	private isFramed = true;

	constructor(
		readonly page: Page,
		private readonly wp: WordPress
	) {}

	get canvas() {
		return this.isFramed
			? this.page
					.frameLocator( 'iframe[name="editor-canvas"]' )
					.locator( 'body' )
			: this.page.locator( '.editor-styles-wrapper' ).first();
	}

	get field() {
		return this.page.getByRole( 'combobox', { name: 'CSS Classes' } );
	}

	get options() {
		return this.page
			.getByRole( 'listbox', { name: 'Suggested classes' } )
			.getByRole( 'option' );
	}

	get tokens() {
		return this.page.locator( '.kntnt-global-styles-token__name' );
	}

	get dock() {
		return this.page.getByRole( 'region', { name: 'Edit Global Styles' } );
	}

	/** The workspace, docked or not. */
	get modal() {
		return this.page
			.getByRole( 'dialog', { name: 'Edit Global Styles' } )
			.or( this.dock );
	}

	/** The cards of the Block tab. */
	get rules() {
		return this.modal.locator( '.kntnt-global-styles-rule' );
	}

	rule( name: string ) {
		return this.rules.filter( {
			has: this.page.getByRole( 'textbox', {
				name: `Rule ${ name }`,
				exact: true,
			} ),
		} );
	}

	async openDock( edge = 'side' ) {
		await this.openModal();
		await this.button( `Dock to the ${ edge }` ).click();
		await expect( this.dock ).toBeVisible();
	}

	/** Selects a block, and shows its rules in the dock. */
	async openBlockTab( text: string ) {
		await this.select( text );
		await this.openDock();
		await this.tab( 'Block' ).click();
	}

	/** The working text, whatever is in sight. */
	workingText() {
		return this.page.evaluate( () =>
			wp.data.select( 'kntnt-global-styles' ).getText()
		);
	}

	get code() {
		return this.modal.getByRole( 'textbox', { name: 'Stylesheet' } );
	}

	get status() {
		return this.modal.locator( '.kntnt-global-styles-modal__status' );
	}

	saveRow( name: string ) {
		return this.page.getByRole( 'checkbox', { name, exact: true } );
	}

	confirmSave() {
		return this.page
			.locator( '.editor-entities-saved-states__save-button' )
			.click();
	}

	/** Makes a route of ours, or the pages of a `trial`, as slow as the test likes. Its requests go on when the returned function is called. */
	async hold( route: string ) {
		let release;
		const released = new Promise( ( resolve ) => ( release = resolve ) );
		await this.page.route(
			( url ) =>
				decodeURIComponent( url.href ).includes(
					route === 'trial'
						? 'preview=true'
						: `kntnt-global-styles/v1${ route }`
				),
			async ( request ) => {
				await released;
				await request.continue();
			}
		);
		return release;
	}

	/** Waits until the server has analysed the working text as it is now. */
	async answered() {
		await this.page.waitForFunction( () => {
			const own = window.wp.data.select( 'kntnt-global-styles' );
			return own.getAnalysis()?.source === own.getText();
		} );
	}

	button( name: string | RegExp ) {
		return this.modal.getByRole( 'button', { name, exact: true } );
	}

	tab( name: string ) {
		return this.modal.getByRole( 'tab', { name } );
	}

	/** Runs axe on a part, or else on the workspace or the panel, and keeps a screenshot in .cache/screens. */
	async expectAccessible( screen: string, part?: string ) {
		const { violations } = await new AxeBuilder( { page: this.page } )
			.include(
				part ??
					( ( await this.modal.count() )
						? '.kntnt-global-styles-workspace'
						: '.kntnt-global-styles-panel' )
			)
			.options( { iframes: false } )
			.setLegacyMode()
			.analyze();
		await this.page.screenshot( {
			path: `.cache/screens/${ screen }.png`,
		} );
		expect(
			violations.flatMap( ( { id, nodes } ) =>
				nodes.map(
					( node ) =>
						`${ id }: ${ node.html } ${ node.failureSummary }`
				)
			)
		).toEqual( [] );
	}

	topButton( name: string ) {
		return this.page
			.getByRole( 'region', { name: /top bar/i } )
			.getByRole( 'button', { name, exact: true } );
	}

	notice( text: string | RegExp ) {
		return this.page
			.locator( '.components-notice, .components-snackbar' )
			.filter( { hasText: text } )
			.first();
	}

	block( text: string ) {
		return this.canvas.getByText( text, { exact: true } ).first();
	}

	async visit( path: string, user = 'admin' ) {
		await this.wp.logIn( this.page.request, user );
		await this.page.goto( `${ this.wp.url }/wp-admin/${ path }` );
		await this.ready();
	}

	async ready() {
		const frame = this.page.locator( 'iframe[name="editor-canvas"]' );
		await frame
			.or( this.page.locator( '.editor-styles-wrapper' ) )
			.first()
			.waitFor( { timeout: 60_000 } );
		this.isFramed = ( await frame.count() ) > 0;
		await this.canvas
			.locator( '[data-block], .wp-block-post-title' )
			.first()
			.waitFor();
	}

	/** The frame on the admin screen. */
	get preview() {
		return this.page.frameLocator( 'iframe[title="Site preview"]' );
	}

	async openScreen( path = '' ) {
		await this.wp.logIn( this.page.request );
		await this.page.goto(
			`${ this.wp.url }/wp-admin/themes.php?page=kntnt-global-styles&url=${ encodeURIComponent( path ) }`
		);
		await expect( this.code ).toBeFocused();
	}

	openPost( id: number, user?: string ) {
		return this.visit( `post.php?post=${ id }&action=edit`, user );
	}

	openSiteEditor() {
		return this.visit(
			'site-editor.php?p=%2Fwp_template%2Ftwentytwentyfive%2F%2Fhome&canvas=edit'
		);
	}

	async showInspector() {
		await this.page.evaluate( () =>
			wp.data
				.dispatch( 'core/interface' )
				.enableComplementaryArea(
					...( wp.editWidgets
						? [
								'core/edit-widgets',
								'edit-widgets/block-inspector',
							]
						: [ 'core', 'edit-post/block' ] )
				)
		);
		await this.page
			.locator(
				'.block-editor-block-card, .block-editor-multi-selection-inspector__card'
			)
			.first()
			.waitFor();
		const settings = this.page
			.locator( '.block-editor-block-inspector' )
			.locator( '[role="tab"][id$="-settings"]' );
		await this.page
			.locator( '.kntnt-global-styles-panel' )
			.or( settings )
			.first()
			.waitFor();
		if ( await settings.count() ) {
			await settings.click();
		}
	}

	async select( text: string ) {
		await this.block( text ).click();
		await this.showInspector();
	}

	classNames() {
		return this.page.evaluate( () =>
			wp.data
				.select( 'core/block-editor' )
				.getBlocks()
				.map( ( block ) => block.attributes.className ?? null )
		);
	}

	async openModal() {
		await this.page.keyboard.press( 'Control+Shift+G' );
		await expect( this.code ).toBeFocused();
	}

	async write( css: string ) {
		await this.code.focus();
		await this.page.keyboard.press( 'Control+a' );
		await this.page.keyboard.press( 'Delete' );
		if ( css ) {
			await this.paste( css );
		}
	}

	/** The text in the modal, of which only the visible lines are in the page. */
	async text() {
		await this.code.focus();
		await this.page.keyboard.press( 'Control+a' );
		const text = await this.code.evaluate( ( element ) => {
			const clipboardData = new window.DataTransfer();
			element.dispatchEvent(
				new window.ClipboardEvent( 'copy', {
					clipboardData,
					bubbles: true,
					cancelable: true,
				} )
			);
			return clipboardData.getData( 'text/plain' );
		} );
		await this.page.keyboard.press( 'ArrowRight' );
		return text;
	}

	paste( text: string, within: Page | Locator = this.page ) {
		return within.locator( ':focus' ).evaluate( ( element, data ) => {
			const clipboardData = new window.DataTransfer();
			clipboardData.setData( 'text/plain', data );
			element.dispatchEvent(
				new window.ClipboardEvent( 'paste', {
					clipboardData,
					bubbles: true,
					cancelable: true,
				} )
			);
		}, text );
	}

	async draft( css: string ) {
		await this.openModal();
		await this.write( css );
		await this.button( 'Update Preview' ).click();
		await expect( this.modal ).toBeHidden();
	}

	async expectPublished( css: string ) {
		await expect
			.poll( () =>
				this.page.evaluate(
					() =>
						wp.data.select( 'kntnt-global-styles' ).hasDraft() ||
						wp.data.select( 'core/editor' )?.isSavingPost()
				)
			)
			.toBeFalsy();
		expect( this.wp.css() ).toBe( css );
	}
}
