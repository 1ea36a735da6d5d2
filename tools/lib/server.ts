import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

export const HOST = '127.0.0.1';

/** The wanted port if it is free, or else any free one. */
export async function freePort( wanted = 0 ): Promise< number > {
	const probe = createServer().listen( wanted, HOST );
	try {
		await once( probe, 'listening' );
	} catch ( error ) {
		if ( ! wanted ) {
			throw error;
		}
		return freePort();
	}
	const { port } = probe.address() as AddressInfo;
	await once( probe.close(), 'close' );
	return port;
}

async function accepts( address: number | string ): Promise< boolean > {
	const socket =
		typeof address === 'number'
			? connect( address, HOST )
			: connect( address );
	try {
		await once( socket, 'connect' );
		return true;
	} catch {
		return false;
	} finally {
		socket.destroy();
	}
}

/** A server process with its workers. It ends when this process does, at the latest. */
export class Server {
	private constructor(
		private readonly child: ChildProcess,
		private readonly address: number | string
	) {
		process.once( 'exit', this.kill );
	}

	/** Resolves once the server listens on the address: a loopback port or a socket's path. */
	static async start(
		command: string,
		args: string[],
		address: number | string,
		env: Record< string, string > = {}
	): Promise< Server > {
		const child = spawn( command, args, {
			stdio: 'ignore',
			detached: true,
			env: { ...process.env, ...env },
		} );
		const server = new Server( child, address );
		const deadline = Date.now() + 60_000;
		while ( ! ( await accepts( address ) ) ) {
			if ( child.exitCode !== null || Date.now() > deadline ) {
				throw new Error(
					`${ command } did not start to listen on ${ address }.`
				);
			}
			await sleep( 25 );
		}
		return server;
	}

	async stop(): Promise< void > {
		process.off( 'exit', this.kill );
		if ( this.kill() ) {
			await once( this.child, 'exit' );
			// Its workers may hold the address a moment longer, and a new server could not take it.
			while ( await accepts( this.address ) ) {
				await sleep( 25 );
			}
		}
	}

	private readonly kill = (): boolean => {
		const { pid, exitCode, signalCode } = this.child;
		return (
			!! pid &&
			exitCode === null &&
			signalCode === null &&
			process.kill( -pid, 'SIGKILL' )
		);
	};
}
