import type { Page } from '@playwright/test';
import { buildSync } from 'esbuild';
import { ROOT } from '../../../tools/lib/shell';

export const ORIGIN = 'http://127.0.0.1';

/** Gives a page without WordPress the exports of some of our modules, as `window.ours`. */
export async function addModules( page: Page, ...modules: string[] ) {
	const { outputFiles } = buildSync( {
		stdin: {
			contents: modules
				.map( ( name ) => `export * from './src/${ name }';` )
				.join( '\n' ),
			resolveDir: ROOT,
		},
		bundle: true,
		write: false,
		globalName: 'ours',
	} );
	await page.addScriptTag( { content: outputFiles[ 0 ].text } );
}

/** Answers a page's requests from a table of paths, which the test may go on filling. No server is involved. */
export const serveFrom = ( page: Page, files: Record< string, string > ) =>
	page.route( `${ ORIGIN }/**`, ( route ) => {
		const { pathname } = new URL( route.request().url() );
		return route.fulfill( {
			status: pathname in files ? 200 : 404,
			contentType: pathname.endsWith( '.css' )
				? 'text/css'
				: 'text/html; charset=utf-8',
			body: files[ pathname ] ?? '',
		} );
	} );
