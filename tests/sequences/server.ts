import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { Site } from '../../tools/lib/site';

/** A real WordPress, whose REST API is reached through a pipe. */
export async function startServer() {
	const site = await Site.create( `sequences-${ process.pid }`, {
		plugin: 'link',
	} );
	site.wp( 'kntnt-global-styles', 'index' );
	const php = spawn( 'php', [ join( __dirname, 'rest-pipe.php' ) ], {
		cwd: site.root,
		stdio: [ 'pipe', 'pipe', 'inherit' ],
	} );
	const waiting = [];
	createInterface( php.stdout ).on( 'line', ( line ) =>
		waiting.shift()( JSON.parse( line ) )
	);
	php.on( 'exit', () =>
		waiting
			.splice( 0 )
			.forEach( ( answer ) =>
				answer( [ true, new Error( 'PHP has stopped.' ) ] )
			)
	);

	async function call( route: string, data?: object ) {
		const path = `/kntnt-global-styles/v1${ route }`;
		php.stdin.write(
			`${ JSON.stringify( { path, data, method: data ? 'POST' : 'GET' } ) }\n`
		);
		const [ isError, answer ] = await new Promise< any >( ( resolve ) =>
			waiting.push( resolve )
		);
		return isError ? Promise.reject( answer ) : answer;
	}

	return {
		call,
		stored: async () => ( await call( '/stylesheet' ) ).css,
		/** Publishes as someone else would. */
		async publish( edit: ( css: string ) => string ) {
			const { css, version } = await call( '/stylesheet' );
			await call( '/stylesheet', { css: edit( css ), version } );
		},
		/** @return What PHP has logged. */
		stop() {
			php.stdin.end();
			const log = site.takeLog();
			site.remove();
			return log;
		},
	};
}
