/**
 * Runs every benchmark, or some: `npm run bench -- minify`.
 */
import { cpus } from 'node:os';
import { editor } from './bench/editor';
import { longTexts } from './bench/long-texts';
import { mentions } from './bench/mentions';
import { merge } from './bench/merge';
import { minify } from './bench/minify';
import { move } from './bench/move';
import { optimize } from './bench/optimize';
import { review, reviewAlarms } from './bench/review';
import { usage } from './bench/usage';
import { workspace } from './bench/workspace';
import { prepare } from './lib/prepare';
import { main } from './lib/shell';
import { guide } from './bench/guide';
import { staticExport } from './bench/static-export';

const BENCHMARKS: Record< string, () => void | Promise< void > > = {
	minify,
	merge,
	editor,
	workspace,
	'long-texts': longTexts,
	move,
	review,
	'review-alarms': reviewAlarms,
	guide,
	usage,
	mentions,
	optimize,
	'static-export': staticExport,
};

main( async () => {
	const chosen = prepare( BENCHMARKS, process.argv.slice( 2 ) );
	console.log( `\n${ cpus().length } × ${ cpus()[ 0 ]?.model }\n` );
	for ( const [ name, benchmark ] of chosen ) {
		console.log( `== ${ name }\n` );
		await benchmark();
	}
} );
