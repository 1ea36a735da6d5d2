import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

export const ROOT = resolve( __dirname, '../..' );
export const CACHE = join( ROOT, '.cache' );
export const SLUG = 'kntnt-global-styles';

/** Runs a command in the project's root, shows its output, and throws if it fails. */
export function run(
	command: string,
	args: string[],
	options: SpawnSyncOptions = {}
): string {
	const result = spawnSync( command, args, {
		cwd: ROOT,
		stdio: 'inherit',
		maxBuffer: 2 ** 28,
		...options,
	} );
	if ( result.status !== 0 ) {
		const output = [ result.error?.message, result.stdout, result.stderr ]
			.filter( Boolean )
			.join( '\n' );
		throw new Error(
			`Failed: ${ command } ${ args.join( ' ' ).slice( 0, 200 ) }\n${ output }`
		);
	}
	return result.stdout?.toString() ?? '';
}

/** Like run(), but returns the output. */
export function capture(
	command: string,
	args: string[],
	options: SpawnSyncOptions = {}
): string {
	return run( command, args, { stdio: 'pipe', ...options } );
}

export function which( command: string ): string | undefined {
	return [ ...( process.env.PATH ?? '' ).split( delimiter ), '/usr/sbin' ]
		.map( ( folder ) => join( folder, command ) )
		.find( ( path ) => existsSync( path ) );
}

/** Every file below a folder, as sorted paths relative to it. */
export function filesIn( folder: string ): string[] {
	return readdirSync( folder, { withFileTypes: true } )
		.flatMap( ( entry ) =>
			entry.isDirectory()
				? filesIn( join( folder, entry.name ) ).map(
						( file ) => `${ entry.name }/${ file }`
					)
				: entry.name
		)
		.sort();
}

/** Runs a tool, and ends with its error's message instead of a stack trace. */
export function main( tool: () => void | Promise< void > ): void {
	Promise.resolve()
		.then( tool )
		.catch( ( error: Error ) => {
			console.error( error.message );
			process.exit( 1 );
		} );
}

/** Names a step as it starts. */
export const announce = ( step: string ): void => console.log( `→ ${ step }` );
