import { test as base, expect, type Page } from '@playwright/test';
import { withNginx } from '../../../tools/lib/services';
import { Site, type SiteOptions } from '../../../tools/lib/site';
import { Editor } from './editor';
import { WordPress } from './wordpress';

export { expect };
export { paragraph } from './wordpress';

export const RED = 'rgb(255, 0, 0)';
export const GREEN = 'rgb(0, 128, 0)';
export const BLUE = 'rgb(0, 0, 255)';

/** Runs a test on a site of its own. */
export async function withSite(
	name: string,
	options: Partial< SiteOptions > & { nginx?: boolean },
	use: ( wp: WordPress ) => Promise< void >,
	workers?: number
) {
	const site = await Site.create( `${ name }-${ process.pid }`, {
		plugin: 'zip',
		...options,
	} );
	try {
		if ( options.nginx ) {
			await withNginx( site.root, site.port, () =>
				use( new WordPress( site ) )
			);
		} else {
			await site.serve( workers );
			await use( new WordPress( site ) );
		}
	} finally {
		expect.soft( site.takeLog(), 'PHP logs nothing' ).toBe( '' );
		await site.stop();
		site.remove();
	}
}

export const test = base.extend<
	{ wp: WordPress; editor: Editor; visitor: Page },
	{ installed: { site: Site; reset: () => void } }
>( {
	installed: [
		async ( {}, use ) => {
			const site = await Site.create( `e2e-${ process.pid }`, {
				plugin: 'zip',
			} );
			const wp = new WordPress( site );
			wp.addUsers();
			await use( { site, reset: wp.snapshot() } );
			site.remove();
		},
		{ scope: 'worker', timeout: 120_000 },
	],

	// The server is restarted, so that no request of one test can write into the next.
	wp: async ( { installed: { site, reset } }, use ) => {
		reset();
		site.takeLog();
		await site.serve();
		await use( new WordPress( site ) );
		await site.stop();
		expect( site.takeLog(), 'PHP logs nothing' ).toBe( '' );
	},

	editor: async ( { page, wp }, use ) => {
		const errors: string[] = [];
		page.on(
			'pageerror',
			( error ) =>
				error.stack?.includes( 'kntnt-global-styles' ) &&
				errors.push( error.message )
		);
		await use( new Editor( page, wp ) );
		expect( errors, 'our scripts throw nothing' ).toEqual( [] );
	},

	visitor: async ( { browser }, use ) => {
		const context = await browser.newContext();
		await use( await context.newPage() );
		await context.close();
	},
} );
