import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { zipSync } from 'fflate';
import { ROOT, SLUG, announce, filesIn, run } from './shell';

export const ZIP = join( ROOT, 'dist', `${ SLUG }.zip` );

export function build(): void {
	announce( 'Building the scripts and styles' );
	run( 'npm', [
		'run',
		'--silent',
		'build',
		'--',
		'--stats=errors-warnings',
	] );
}

/** Zips what package.json lists under "files", which is what npm installs, but for the command in bin/. */
export function writeZip(): void {
	const { files } = JSON.parse(
		readFileSync( join( ROOT, 'package.json' ), 'utf8' )
	) as { files: string[] };
	const entries = files
		.filter( ( entry ) => entry !== 'bin' )
		.flatMap( ( entry ) =>
			statSync( join( ROOT, entry ) ).isDirectory()
				? filesIn( join( ROOT, entry ) ).map(
						( file ) => `${ entry }/${ file }`
					)
				: entry
		)
		.filter( ( file ) => ! file.endsWith( '.map' ) )
		.map( ( file ) => [
			`${ SLUG }/${ file }`,
			readFileSync( join( ROOT, file ) ),
		] );
	mkdirSync( dirname( ZIP ), { recursive: true } );
	writeFileSync(
		ZIP,
		zipSync( Object.fromEntries( entries ), { level: 9 } )
	);
}
