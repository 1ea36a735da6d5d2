import { FRAMEWORKS, fromNpm } from '../lib/corpus';
import { DEBIAN_MINIFY, installSystemPackages } from '../lib/install';
import { capture } from '../lib/shell';
import { printTable } from './report';

type Results = Record<
	'ours' | 'peer' | 'tenfold',
	{ ms: number; memory: number; input: number; raw: number; gzip: number }
>;

const STYLESHEETS = {
	...FRAMEWORKS,
	'Bootstrap, minified': () =>
		fromNpm( 'bootstrap/dist/css/bootstrap.min.css' ),
};

/** Shapes that a minifier may read again and again. The peers take minutes over them, and are left out. */
const SHAPES = {
	'Comments in a row': () => '/* A note */\n'.repeat( 16_000 ),
	'Comments in one rule': () =>
		`a{top:0;${ '/* A note */\n'.repeat( 16_000 ) }left:0}`,
	'At-rules in a row': () => '@layer a;\n'.repeat( 16_000 ),
};

/** The peer's two versions have the same class names, so each gets a process of its own. */
const measure = ( input: string, peer: string ): Results =>
	JSON.parse(
		capture( 'php', [ 'tools/bench/minify.php', peer ], { input } )
	);

const share = ( { ours, peer }: Results ): string =>
	( ours.ms / peer.ms ).toFixed( 2 );

export function minify(): void {
	installSystemPackages( [ 'php-matthiasmullie-minify' ] );
	const rows = Object.entries( STYLESHEETS ).map( ( [ name, read ] ) => {
		const results = measure( read(), 'vendor/autoload.php' );
		const { ours, peer, tenfold } = results;
		return [
			name,
			ours.input,
			ours.ms.toFixed( 1 ),
			share( results ),
			share( measure( read(), DEBIAN_MINIFY ) ),
			ours.raw,
			peer.raw,
			( ours.memory / 1e6 ).toFixed( 1 ),
			( tenfold.ms / tenfold.input / ( ours.ms / ours.input ) ).toFixed(
				2
			),
		];
	} );
	printTable(
		[
			'Stylesheet',
			'Bytes',
			'Time (ms)',
			'÷ 1.3.76',
			'÷ Debian’s',
			'Our bytes',
			'Its bytes',
			'Peak (MB)',
			'At 10×',
		],
		rows
	);
	printTable(
		[ 'Shape', 'Bytes', 'Time (ms)', 'At 10×' ],
		Object.entries( SHAPES ).map( ( [ name, make ] ) => {
			const { ours, tenfold } = measure( make(), '' );
			return [
				name,
				ours.input,
				ours.ms.toFixed( 1 ),
				(
					tenfold.ms /
					tenfold.input /
					( ours.ms / ours.input )
				).toFixed( 2 ),
			];
		} )
	);
}
