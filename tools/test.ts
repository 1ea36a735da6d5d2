/**
 * Runs every check, or one: `npm test -- php --filter Minifier`.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { prepare } from './lib/prepare';
import { ROOT, filesIn, main, run } from './lib/shell';
import { Site } from './lib/site';

const bin = ( name: string ): string => join( ROOT, 'node_modules/.bin', name );

const CHECKS: Record< string, ( args: string[] ) => void | Promise< void > > = {
	lint() {
		run( bin( 'eslint' ), [ '--max-warnings=0', '.' ] );
		run( bin( 'stylelint' ), [ '{src,tools,tests}/**/*.css' ] );
		run( 'vendor/bin/phpcs', [ '-q' ] );
	},
	types() {
		run( bin( 'tsc' ), [] );
		run( 'vendor/bin/phpstan', [
			'analyse',
			'--no-progress',
			'--memory-limit=2G',
		] );
	},
	unit( args ) {
		const tests = [ 'src', 'tools', 'tests/sequences' ].flatMap(
			( folder ) =>
				filesIn( join( ROOT, folder ) )
					.filter( ( file ) => file.endsWith( '.test.ts' ) )
					.map( ( file ) => `${ folder }/${ file }` )
		);
		run( process.execPath, [
			'--import',
			'tsx',
			'--test',
			'--test-reporter=spec',
			...args,
			...tests,
		] );
	},
	async php( args ) {
		const site = await Site.create( `phpunit-${ process.pid }`, {
			plugin: 'link',
		} );
		try {
			run( 'vendor/bin/phpunit', args, {
				env: { ...process.env, WP_TEST_SITE: site.root },
			} );
		} finally {
			site.remove();
		}
	},
	e2e( args ) {
		run( bin( 'playwright' ), [ 'test', ...args ] );
	},
};

/** These keep one core busy, as do the unit and PHP tests, so in a full run they go beside those. */
const STATIC = [ 'lint', 'types' ];
const STATIC_ONLY = '--static';

async function runStaticChecks(): Promise< boolean > {
	const args = [ ...process.execArgv, process.argv[ 1 ]!, STATIC_ONLY ];
	const [ code ] = await once(
		spawn( process.execPath, args, { stdio: 'inherit' } ),
		'exit'
	);
	return code === 0;
}

async function runChecks(
	names: string[],
	args: string[] = []
): Promise< void > {
	for ( const name of names ) {
		console.log( `\n== ${ name }` );
		await CHECKS[ name ]!( args );
	}
}

main( async () => {
	const only = process.argv[ 2 ];
	if ( only === STATIC_ONLY ) {
		return runChecks( STATIC );
	}
	prepare( CHECKS, only ? [ only ] : [] );
	if ( only ) {
		return runChecks( [ only ], process.argv.slice( 3 ) );
	}
	const [ isClean ] = await Promise.all( [
		runStaticChecks(),
		runChecks( [ 'unit', 'php' ] ),
	] );
	if ( ! isClean ) {
		throw new Error( 'Linting or type checking failed; see above.' );
	}
	await runChecks( [ 'e2e' ] );
} );
