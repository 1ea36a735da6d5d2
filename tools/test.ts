/**
 * Runs every check, or one: `npm test -- php --filter Minifier`.
 */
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
		const tests = [ 'src', 'tools' ].flatMap( ( folder ) =>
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

main( async () => {
	for ( const [ name, check ] of prepare(
		CHECKS,
		process.argv.slice( 2, 3 )
	) ) {
		console.log( `\n== ${ name }` );
		await check( process.argv.slice( 3 ) );
	}
} );
