import { chromium, type Browser, type Page } from '@playwright/test';
import { launchOptions } from '../lib/browser';
import { PASSWORD, Site } from '../lib/site';
import { median, percentile } from './report';

const VIEWPORT = { width: 1360, height: 860 };

export const summary = ( times: number[] ): string[] =>
	[ median( times ), percentile( times, 0.95 ) ].map( ( time ) =>
		time.toFixed( 1 )
	);

export const paragraphsWith = ( classNames: string[] ): string =>
	classNames
		.map(
			( names ) =>
				`<!-- wp:paragraph {"className":"${ names }"} --><p class="${ names }">Some text.</p><!-- /wp:paragraph -->`
		)
		.join( '' );

/** A site and a browser to time the block editor in, or to take pictures of it. */
export class Editing {
	private constructor(
		readonly site: Site,
		private readonly browser: Browser
	) {}

	static async run(
		name: string,
		task: ( editing: Editing ) => Promise< void >,
		socket?: string
	): Promise< void > {
		const site = await Site.create( name, { plugin: 'zip', socket } );
		const browser = await chromium.launch( launchOptions() );
		try {
			await site.serve();
			await task( new Editing( site, browser ) );
		} finally {
			await browser.close();
			await site.stop();
			site.remove();
		}
	}

	async logIn( extraHTTPHeaders = {} ): Promise< Page > {
		const tab = await this.browser.newPage( {
			baseURL: this.site.url,
			extraHTTPHeaders,
			viewport: VIEWPORT,
		} );
		tab.on( 'dialog', ( dialog ) => dialog.accept() );
		await tab.request.post( `${ this.site.url }/wp-login.php`, {
			form: { log: 'admin', pwd: PASSWORD },
			maxRedirects: 0,
		} );
		return tab;
	}

	setCss( css: string ): void {
		this.site.php(
			'return Kntnt\\Global_Styles\\Plugin::set_css( $input );',
			css
		);
	}

	/** Gives the admin the editor's defaults, without its welcome guide. */
	resetPreferences(): void {
		this.site.php(
			"update_user_meta( 1, 'wp_persisted_preferences', [ 'core/edit-post' => [ 'welcomeGuide' => false ], '_modified' => gmdate( 'c' ) ] );"
		);
	}

	visit(): Promise< Page > {
		return this.browser.newPage( { viewport: VIEWPORT } );
	}

	/** Opens a new page or post in the editor, and gives its id. */
	async openContent(
		tab: Page,
		content: string,
		type = 'page'
	): Promise< number > {
		this.resetPreferences();
		const id = this.site.php< number >(
			`wp_set_current_user( 1 );
			return wp_insert_post( wp_slash( [ 'post_title' => 'Bench', 'post_author' => 1 ] + $input ) );`,
			{ post_content: content, post_type: type }
		);
		await tab.goto(
			`${ this.site.url }/wp-admin/post.php?post=${ id }&action=edit`
		);
		await tab
			.frameLocator( '[name="editor-canvas"]' )
			.locator( '[data-block]' )
			.first()
			.waitFor( { state: 'attached', timeout: 120_000 } );
		return id;
	}

	/** Opens a new post with a paragraph for each list of classes, and selects the first. */
	async open( tab: Page, classNames: string[] ): Promise< void > {
		await this.openContent( tab, paragraphsWith( classNames ), 'post' );
		await tab
			.frameLocator( '[name="editor-canvas"]' )
			.getByText( 'Some text.' )
			.first()
			.click();
		await tab.waitForTimeout( 3000 );
	}
}
