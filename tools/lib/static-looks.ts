/**
 * Judges a shortened folder in a browser. It shares no code with the command.
 */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from '@playwright/test';
import { HOST } from './server';

// As text, since tsx would add calls to helpers that the page lacks. Custom properties and the ids in addresses are what may differ.
const LOOKS = `( async () => {
	await Promise.all( [ ...document.images ].map( ( image ) => ( image.loading = 'eager', image.decode().catch( () => {} ) ) ) );
	await document.fonts.ready;
	document.getAnimations().forEach( ( animation ) => animation.effect.getTiming().iterations === Infinity ? animation.cancel() : animation.finish() );
	const elements = [ ...document.querySelectorAll( 'html, body, body :not(script, style, link)' ) ];
	const indexOf = ( id ) => elements.indexOf( document.getElementById( id ) );
	const names = [ ...getComputedStyle( document.documentElement ) ].filter( ( name ) => ! name.startsWith( '--' ) ).sort();

	return elements.map( ( element ) => {
		const styles = [ null, '::before', '::after' ].map( ( pseudo ) => getComputedStyle( element, pseudo ) ).filter( ( style, index ) => ! index || style.content !== 'none' );
		const values = styles.map( ( style ) => names.map( ( name ) => style.getPropertyValue( name ) ) ).join();
		const related = [ 'for', 'aria-labelledby', 'aria-describedby', 'aria-controls' ].map( ( name ) => element.getAttribute( name )?.split( ' ' ).map( indexOf ) );
		const text = [ ...element.childNodes ].filter( ( node ) => node.nodeType === 3 ).map( ( node ) => node.data ).join( '' );

		return [ element.tagName, values.replace( /url\\("#([^"]*)"\\)/g, ( _, id ) => indexOf( id ) ).replace( /--[\\w-]+/g, '--' ), related, text ].join( '|' );
	} );
} )()`;

/** A page that gets the folder's files at a site's root, with no server. */
export async function visitFolder(
	browser: Browser,
	folder: string,
	width: number
): Promise< Page > {
	const page = await browser.newPage( {
		baseURL: `http://${ HOST }`,
		viewport: { width, height: 800 },
		reducedMotion: 'reduce',
	} );
	await page.route( '**/*', ( route ) => {
		const path = join(
			folder,
			new URL( route.request().url() ).pathname.replace(
				/\/$/,
				'/index.html'
			)
		);
		return existsSync( path )
			? route.fulfill( { path } )
			: route.fulfill( { status: 404 } );
	} );

	return page;
}

/** One line an element, with all its computed values, its text, and the elements that it refers to. */
export const staticLooks = ( page: Page ): Promise< string[] > =>
	page.evaluate< string[] >( LOOKS );

export const countChanged = ( before: string[], after: string[] ): number =>
	before.filter( ( look, index ) => look !== after[ index ] ).length +
	Math.max( 0, after.length - before.length );

/** Opens the phone's menu and the lightbox on a page that has both. It gives the looks with each open, or nothing for one that does not open. */
export async function openedLooks(
	page: Page,
	path: string
): Promise< ( string[] | undefined )[] > {
	const results = [];
	for ( const name of [ 'Open menu', 'Enlarge' ] ) {
		await page.goto( path, { waitUntil: 'networkidle' } );
		try {
			await page
				.getByRole( 'button', { name } )
				.first()
				.click( { timeout: 10_000 } );
			await page
				.getByRole( 'dialog' )
				.getByRole( 'button', { name: 'Close' } )
				.waitFor( { timeout: 10_000 } );
			await page.mouse.move( 0, 400 );
			results.push( await staticLooks( page ) );
		} catch {
			results.push( undefined );
		}
	}
	return results;
}
