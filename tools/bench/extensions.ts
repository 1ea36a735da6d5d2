/**
 * Other people's themes and plugins, from the folder that EXTENSIONS names. It holds `themes/` and `plugins/`.
 */
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Site } from '../lib/site';

const FOLDER =
	process.env.EXTENSIONS &&
	resolve( process.env.INIT_CWD ?? '', process.env.EXTENSIONS );

function namesIn( kind: 'themes' | 'plugins' ): string[] {
	if ( FOLDER && ! existsSync( FOLDER ) ) {
		throw new Error(
			`EXTENSIONS names ${ FOLDER }, which does not exist.`
		);
	}
	const folder = FOLDER && join( FOLDER, kind );
	return folder && existsSync( folder )
		? readdirSync( folder, { withFileTypes: true } )
				.filter( ( entry ) => ! entry.isFile() )
				.map( ( { name } ) => name )
		: [];
}

export const otherThemes = (): string[] => namesIn( 'themes' );

/** Copies them all to a site, and activates the plugins. */
export function installExtensions( site: Site ): void {
	const plugins = namesIn( 'plugins' );
	if ( FOLDER ) {
		cpSync( FOLDER, site.path( 'wp-content' ), {
			recursive: true,
			dereference: true,
		} );
	}
	if ( plugins.length ) {
		site.wp( 'plugin', 'activate', ...plugins );
		// Some lead the first visit to the admin to a welcome page.
		site.wp( 'transient', 'delete', '--all' );
	}
}
