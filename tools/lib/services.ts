import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { Server } from './server';
import { capture, which } from './shell';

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
