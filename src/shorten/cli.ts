/**
 * The command `kntnt-shorten`.
 */
import { HELP, readOptions } from './options';
import { explanationOf, summaryOf, warningsOf } from './report';
import { Shortening } from './shorten';

const PROGRESS_MS = 2000;

const print = ( stream: NodeJS.WriteStream, lines: string[] ): unknown =>
	stream.write( lines.map( ( line ) => `${ line }\n` ).join( '' ) );

let lastProgress = Date.now();

function showProgress( step: string, done: number, total: number ): void {
	if ( Date.now() - lastProgress >= PROGRESS_MS ) {
		lastProgress = Date.now();
		print( process.stderr, [ `${ step }: ${ done } of ${ total } files` ] );
	}
}

async function main(): Promise< void > {
	const options = readOptions( process.argv.slice( 2 ) );
	if ( ! options ) {
		process.stdout.write( HELP );
		return;
	}

	const run = new Shortening( options, showProgress );
	for ( const signal of [ 'SIGINT', 'SIGTERM', 'SIGHUP' ] ) {
		process.once( signal, () => {
			run.discard();
			process.kill( process.pid, signal );
		} );
	}

	await run.plan();
	const explanations = options.why.flatMap( ( name ) =>
		explanationOf( run, name )
	);
	await run.carryOut();

	print( process.stdout, [
		...summaryOf( run ),
		...explanations,
		...( options.output ? [] : [ 'Nothing was written.' ] ),
	] );
	print( process.stderr, warningsOf( run ) );
}

main().catch( ( error: Error ) => {
	print( process.stderr, [ `Error: ${ error.message }` ] );
	process.exitCode = 1;
} );
