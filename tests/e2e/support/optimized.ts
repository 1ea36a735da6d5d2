import type { Page } from '@playwright/test';
import { PLAIN_HEADER, PLAIN_PLUGIN, looks } from '../../../tools/lib/looks';
import { test as base, expect } from './fixtures';
import type { WordPress } from './wordpress';

export const VARIANT = /\/kntnt-global-styles-[\da-f]{16}\.css$/;
export const FULL = /\/kntnt-global-styles\.css\?ver=/;

export const html = ( markup: string ) =>
	`<!-- wp:html -->\n${ markup }\n<!-- /wp:html -->`;
export const hints = ( names: string[] ) =>
	names.map( ( name ) => `/* @hint ${ name } */\n` ).join( '' );
export const link = ( page: Page ) =>
	page.locator( 'link#kntnt-global-styles-global-styles-css' ).last();

export const ownLinks = ( page: Page ) =>
	page.locator( 'link[href*="/kntnt-global-styles/kntnt"]' );

/** Core wakes its interactive regions one by one after the page has loaded. This one comes last. */
export const LAST_REGION = `add_action( 'wp_footer', fn () => print '<i data-wp-interactive="last" data-wp-context="{&quot;id&quot;:&quot;awake&quot;}" data-wp-bind--id="context.id"></i>', 99 );`;

/** Waits until core's blocks answer clicks, on a site that has LAST_REGION. */
export const awake = ( page: Page ) =>
	expect( page.locator( '#awake' ) ).toBeAttached();

/** An indexed site, an admin's REST client, and two visitors: one gets pages as if both switches were off. */
export class Optimized {
	constructor(
		readonly wp: WordPress,
		readonly rest,
		readonly on: Page,
		readonly off: Page
	) {}

	async set( settings: object ) {
		expect( ( await this.rest( '/settings', settings ) ).status() ).toBe(
			200
		);
	}

	async report() {
		return ( await this.rest( '/optimize' ) ).json();
	}

	/** Runs the rebuild that a page view has scheduled. */
	cron() {
		this.wp.site.php(
			"wp_next_scheduled( 'kntnt_global_styles_optimize' ) && wp_unschedule_hook( 'kntnt_global_styles_optimize' ) && do_action( 'kntnt_global_styles_optimize' );"
		);
	}

	/** A page's HTML and the URL of its stylesheet, as the server sends them. */
	async fetch( path: string ) {
		const text = await (
			await this.on.request.get( this.wp.url + path )
		).text();
		return {
			text,
			href: /id='kntnt-global-styles-global-styles-css' href='([^']+)/.exec(
				text
			)?.[ 1 ],
		};
	}

	async css( path: string ) {
		return (
			await this.on.request.get( ( await this.fetch( path ) ).href )
		).text();
	}

	/** Views a page once, so that the site can learn from it, and then opens it for both visitors. */
	async open( path: string ) {
		if ( ! VARIANT.test( ( await this.fetch( path ) ).href ) ) {
			this.cron();
		}
		await this.both( ( page ) => page.goto( this.wp.url + path ) );
		await expect( link( this.off ) ).toHaveAttribute( 'href', FULL );
		await expect( link( this.on ) ).toHaveAttribute( 'href', VARIANT );
	}

	both( action: ( page: Page ) => Promise< unknown > ) {
		return Promise.all( [ this.on, this.off ].map( action ) );
	}

	async expectSame( name = '' ) {
		const [ on, off ] = await this.both( looks );
		expect( on, name ).toEqual( off );
	}
}

export const test = base.extend< { site: Optimized } >( {
	site: async ( { wp, request, visitor, page }, use ) => {
		wp.addPlugin( PLAIN_PLUGIN );
		await page.setExtraHTTPHeaders( PLAIN_HEADER );
		await wp.logIn( request );
		const rest = await wp.rest( request );
		await rest( '/index', {} );
		await use( new Optimized( wp, rest, visitor, page ) );
	},
} );
