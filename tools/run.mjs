/**
 * Runs tools/<name>.ts, after installing the npm packages if they are missing or outdated.
 * It is plain JavaScript because it must work before they are there.
 */
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir( fileURLToPath( new URL( '..', import.meta.url ) ) );

const STAMP = 'node_modules/.installed-lock.json';
const lock = readFileSync( 'package-lock.json', 'utf8' );
if ( ! existsSync( STAMP ) || readFileSync( STAMP, 'utf8' ) !== lock ) {
	const { status } = spawnSync(
		'npm',
		[ 'ci', '--ignore-scripts', '--prefer-offline', '--loglevel=error' ],
		{ stdio: 'inherit' }
	);
	if ( status !== 0 ) {
		process.exit( status ?? 1 );
	}
	writeFileSync( STAMP, lock );
}

const [ name, ...args ] = process.argv.slice( 2 );
const tool = spawn(
	process.execPath,
	[ '--import', 'tsx', `tools/${ name }.ts`, ...args ],
	{ stdio: 'inherit' }
);
for ( const signal of [ 'SIGINT', 'SIGTERM' ] ) {
	process.on( signal, () => tool.kill( signal ) );
}
tool.on( 'exit', ( code ) => process.exit( code ?? 1 ) );
