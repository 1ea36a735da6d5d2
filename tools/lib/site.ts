import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import {
	copyFileSync,
	cpSync,
	existsSync,
	mkdirSync,
	readFileSync,
	readdirSync,
	rmSync,
	symlinkSync,
	writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { WP_CORE, WP_FILES } from './install';
import { ZIP } from './package';
import { HOST, Server, freePort } from './server';
import { CACHE, ROOT, SLUG, capture } from './shell';

export const PASSWORD = 'password';

const WP_CLI = join( WP_FILES, 'wp-cli/wp-cli.phar' );

// WP-CLI and WordPress are compiled anew on every command without this.
const OPCACHE = join( CACHE, 'opcache' );
const PHP_FLAGS = [
	'-d',
	'opcache.enable_cli=1',
	'-d',
	`opcache.file_cache=${ OPCACHE }`,
	'-d',
	'opcache.file_cache_only=1',
];

export interface SiteOptions {
	/** Install the built zip, or link the working tree. */
	plugin: 'zip' | 'link';
	port?: number;
	multisite?: boolean;
	/** A MariaDB socket; without one the site uses SQLite. */
	socket?: string;
	constants?: Record< string, string | number | boolean >;
}

/** A real WordPress in .cache/sites, which listens on loopback only and makes no outgoing request. */
export class Site {
	readonly url: string;
	private server?: Server;

	private constructor(
		readonly root: string,
		readonly port: number
	) {
		this.url = `http://${ HOST }:${ port }`;
	}

	static async create( name: string, options: SiteOptions ): Promise< Site > {
		const site = new Site(
			join( CACHE, 'sites', name ),
			await freePort( options.port )
		);
		site.remove();
		mkdirSync( OPCACHE, { recursive: true } );
		cpSync( WP_CORE, site.root, { recursive: true, dereference: true } );
		site.configure( name, options );
		if ( options.plugin === 'link' ) {
			mkdirSync( site.path( 'wp-content/plugins' ), { recursive: true } );
			symlinkSync( ROOT, site.path( 'wp-content/plugins', SLUG ) );
		} else {
			capture( 'unzip', [
				'-q',
				ZIP,
				'-d',
				site.path( 'wp-content/plugins' ),
			] );
		}
		site.wp(
			'core',
			options.multisite ? 'multisite-install' : 'install',
			`--url=${ site.url }`,
			'--title=Global Styles',
			'--admin_user=admin',
			`--admin_password=${ PASSWORD }`,
			'--admin_email=admin@example.test',
			'--skip-email'
		);
		site.wp(
			'plugin',
			'activate',
			SLUG,
			...( options.multisite ? [ '--network' ] : [] )
		);
		return site;
	}

	path( ...parts: string[] ): string {
		return join( this.root, ...parts );
	}

	write( file: string, content: string | Buffer ): string {
		mkdirSync( dirname( this.path( file ) ), { recursive: true } );
		writeFileSync( this.path( file ), content );
		return this.path( file );
	}

	/** Runs WP-CLI and returns its output; throws if it fails. */
	wp( ...args: string[] ): string {
		return capture( 'php', this.cliArguments( args ) );
	}

	/** Runs WP-CLI, whatever the outcome. */
	tryWp(
		args: string[],
		input?: string | Buffer
	): SpawnSyncReturns< string > {
		return spawnSync( 'php', this.cliArguments( args ), {
			input: typeof input === 'string' ? Buffer.from( input ) : input,
			encoding: 'utf8',
			maxBuffer: 2 ** 28,
		} );
	}

	/** Runs PHP statements in WordPress, with `input` as $input, and gives what they return. */
	php< Result = unknown >( code: string, input: unknown = null ): Result {
		const script = `$_SERVER += [ 'HTTP_HOST' => '${ HOST }:${ this.port }', 'REQUEST_URI' => '/' ]; require 'wp-load.php';
			echo json_encode( ( function ( $input ) { ${ code } } )( json_decode( stream_get_contents( STDIN ), true ) ) );`;
		return JSON.parse(
			capture( 'php', [ ...PHP_FLAGS, '-r', script ], {
				cwd: this.root,
				input: JSON.stringify( input ),
			} )
		);
	}

	/** Makes a language of WordPress's available. */
	addLanguage( locale: string ): void {
		const source = join( WP_FILES, 'latest/languages' );
		mkdirSync( this.path( 'wp-content/languages' ), { recursive: true } );
		for ( const file of readdirSync( source ).filter( ( name ) =>
			new RegExp( `^(admin-)?${ locale }[.-]` ).test( name )
		) ) {
			copyFileSync(
				join( source, file ),
				this.path( 'wp-content/languages', file )
			);
		}
	}

	/** What PHP has logged since the last call. */
	takeLog(): string {
		const file = this.path( 'wp-content/debug.log' );
		const log = existsSync( file ) ? readFileSync( file, 'utf8' ) : '';
		rmSync( file, { force: true } );
		return log;
	}

	async serve( workers = 4 ): Promise< void > {
		const settings = [
			'memory_limit=128M',
			'opcache.revalidate_freq=0',
			`opcache.file_cache=${ OPCACHE }`,
			'upload_max_filesize=8M',
		].flatMap( ( setting ) => [ '-d', setting ] );
		this.server = await Server.start(
			'php',
			[
				...settings,
				'-S',
				`${ HOST }:${ this.port }`,
				'-t',
				this.root,
				join( ROOT, 'tools/site/router.php' ),
			],
			this.port,
			workers > 1 ? { PHP_CLI_SERVER_WORKERS: `${ workers }` } : {}
		);
	}

	async stop(): Promise< void > {
		await this.server?.stop();
	}

	remove(): void {
		rmSync( this.root, { recursive: true, force: true } );
		rmSync( this.opcacheFolder(), { recursive: true, force: true } );
	}

	private opcacheFolder(): string {
		return join(
			OPCACHE,
			( existsSync( OPCACHE ) && readdirSync( OPCACHE )[ 0 ] ) || 'none',
			this.root
		);
	}

	private cliArguments( args: string[] ): string[] {
		return [
			...PHP_FLAGS,
			WP_CLI,
			'--allow-root',
			`--path=${ this.root }`,
			...args,
		];
	}

	private configure(
		name: string,
		{ socket, constants }: SiteOptions
	): void {
		const all = {
			DB_NAME: name.replace( /\W/g, '_' ),
			DB_USER: 'root',
			DB_PASSWORD: '',
			DB_HOST: socket ? `localhost:${ socket }` : '',
			DB_CHARSET: 'utf8mb4',
			DB_COLLATE: '',
			WP_HTTP_BLOCK_EXTERNAL: true,
			AUTOMATIC_UPDATER_DISABLED: true,
			DISABLE_WP_CRON: true,
			WP_DEBUG: true,
			WP_DEBUG_LOG: true,
			WP_DEBUG_DISPLAY: false,
			...constants,
		};
		const defines = Object.entries( all ).map(
			( [ key, value ] ) =>
				`define( '${ key }', ${ JSON.stringify( value ) } );`
		);
		this.write(
			'wp-config.php',
			[
				'<?php',
				...defines,
				"$table_prefix = 'wp_';",
				"/* That's all, stop editing! */",
				"defined( 'ABSPATH' ) || define( 'ABSPATH', __DIR__ . '/' );",
				"require_once ABSPATH . 'wp-settings.php';",
				'',
			].join( '\n' )
		);
		this.write(
			'wp-content/mu-plugins/offline.php',
			readFileSync( join( ROOT, 'tools/site/offline.php' ) )
		);
		if ( socket ) {
			capture( 'mariadb', [
				'--no-defaults',
				`--socket=${ socket }`,
				'-uroot',
				'-e',
				`DROP DATABASE IF EXISTS ${ all.DB_NAME }; CREATE DATABASE ${ all.DB_NAME }`,
			] );
			return;
		}
		const driver = join( WP_FILES, 'sqlite-database-integration' );
		this.write(
			'wp-content/db.php',
			readFileSync( join( driver, 'db.copy' ), 'utf8' ).replace(
				'{SQLITE_IMPLEMENTATION_FOLDER_PATH}',
				driver
			)
		);
	}
}
