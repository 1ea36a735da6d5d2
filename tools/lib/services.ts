import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { dirname, join } from 'node:path';
import { phpFpmPath } from './install';
import { HOST, Server } from './server';
import { ROOT, capture, which } from './shell';

type Task = ( socket: string ) => Promise< void >;

/** Runs a task with a server of its own, on a private socket and with no network. */
async function withServer(
	start: ( folder: string, socket: string ) => Promise< Server >,
	task: Task
): Promise< void > {
	// The system's folder, since a socket's path must be short.
	const folder = mkdtempSync( join( tmpdir(), 'kntnt-' ) );
	const socket = join( folder, 'socket' );
	let server: Server | undefined;
	try {
		server = await start( folder, socket );
		await task( socket );
	} finally {
		await server?.stop();
		rmSync( folder, { recursive: true, force: true } );
	}
}

export const withMariaDb = ( task: Task ): Promise< void > =>
	withServer( ( folder, socket ) => {
		const common = [
			'--no-defaults',
			`--datadir=${ folder }/data`,
			// A server that starts deletes the temporary tables that it finds, also another's.
			`--tmpdir=${ folder }`,
			`--user=${ userInfo().username }`,
		];
		capture( 'mariadb-install-db', [
			...common,
			'--auth-root-authentication-method=normal',
			'--skip-test-db',
		] );
		return Server.start(
			which( 'mariadbd' ) ?? 'mariadbd',
			[
				...common,
				`--socket=${ socket }`,
				`--pid-file=${ folder }/pid`,
				'--skip-networking',
			],
			socket
		);
	}, task );

/** Serves a folder with nginx on a loopback port, and PHP-FPM on a private socket. */
export const withNginx = (
	root: string,
	port: number,
	task: () => Promise< void >
): Promise< void > =>
	withServer(
		( folder, socket ) => {
			const { username } = userInfo();
			writeFileSync(
				join( folder, 'fpm.conf' ),
				`[global]\nerror_log = ${ folder }/fpm.log\n[site]\nuser = ${ username }\nlisten = ${ socket }\npm = static\npm.max_children = 4\n`
			);
			return Server.start(
				phpFpmPath() ?? 'php-fpm',
				[
					'--nodaemonize',
					'--allow-to-run-as-root',
					'--fpm-config',
					join( folder, 'fpm.conf' ),
				],
				socket
			);
		},
		async ( socket ) => {
			const folder = dirname( socket );
			const values: Record< string, string > = {
				ROOT: root,
				FOLDER: folder,
				SOCKET: socket,
				ADDRESS: `${ HOST }:${ port }`,
				USER: userInfo().username,
			};
			writeFileSync(
				join( folder, 'nginx.conf' ),
				readFileSync(
					join( ROOT, 'tools/site/nginx.conf' ),
					'utf8'
				).replace( /\{(\w+)\}/g, ( _, name ) => values[ name ] ?? '' )
			);
			const nginx = await Server.start(
				which( 'nginx' ) ?? 'nginx',
				[
					'-e',
					join( folder, 'nginx.log' ),
					'-c',
					join( folder, 'nginx.conf' ),
				],
				port
			);
			await task().finally( () => nginx.stop() );
		}
	);

export const withRedis = ( task: Task ): Promise< void > =>
	withServer(
		( folder, socket ) =>
			Server.start(
				'redis-server',
				[
					'--port',
					'0',
					'--unixsocket',
					socket,
					'--dir',
					folder,
					'--save',
					'',
				],
				socket
			),
		task
	);
