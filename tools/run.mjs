/**
 * Runs tools/<name>.ts, after installing the npm packages if they are missing or outdated.
 * It is plain JavaScript because it must work before they are there.
 */
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir( fileURLToPath( new URL( '..', import.meta.url ) ) );

const readJson = ( file ) =>
	existsSync( file ) ? JSON.parse( readFileSync( file, 'utf8' ) ) : {};

// npm writes this list when an installation has finished.
const installed = readJson( 'node_modules/.package-lock.json' ).packages ?? {};
const isMissing = ( [ name, version ] ) =>
	installed[ `node_modules/${ name }` ]?.version !== version;
if (
	Object.entries( readJson( 'package.json' ).devDependencies ).some(
		isMissing
	)
) {
	console.log( '→ Installing npm packages (a minute or two)' );
	const { status } = spawnSync(
		'npm',
		[ 'ci', '--ignore-scripts', '--prefer-offline', '--loglevel=error' ],
		{ stdio: 'inherit' }
	);
	if ( status !== 0 ) {
		process.exit( status ?? 1 );
	}
}

const [ script, ...args ] = process.argv.slice( 2 );
const tool = spawn(
	process.execPath,
	[ '--import', 'tsx', `tools/${ script }.ts`, ...args ],
	{ stdio: 'inherit' }
);
for ( const signal of [ 'SIGINT', 'SIGTERM' ] ) {
	process.on( signal, () => tool.kill( signal ) );
}
tool.on( 'exit', ( code ) => process.exit( code ?? 1 ) );
