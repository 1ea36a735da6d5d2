import { FRAMEWORKS } from '../lib/corpus';
import { capture } from '../lib/shell';
import { printTable } from './report';

type Results = Record<
	'ours' | 'peer' | 'tenfold',
	{ ms: number; memory: number; input: number; raw: number; gzip: number }
>;

export function minify(): void {
	printTable(
		[
			'Stylesheet',
			'Bytes',
			'Minifier',
			'Time (ms)',
			'Peak (MB)',
			'Raw',
			'Gzipped',
			'Time ÷ peer',
			'Time a byte at 10×',
		],
		( [ 'Bootstrap', 'Bulma', 'WordPress blocks' ] as const ).flatMap(
			( name ) => {
				const { ours, peer, tenfold }: Results = JSON.parse(
					capture( 'php', [ 'tools/bench/minify.php' ], {
						input: FRAMEWORKS[ name ](),
					} )
				);
				const figures = ( {
					ms,
					memory,
					raw,
					gzip,
				}: Results[ 'ours' ] ): ( string | number )[] => [
					ms.toFixed( 1 ),
					( memory / 1e6 ).toFixed( 1 ),
					raw,
					gzip,
				];
				return [
					[
						name,
						ours.input,
						'ours',
						...figures( ours ),
						( ours.ms / peer.ms ).toFixed( 2 ),
						`${ ( tenfold.ms / tenfold.input / ( ours.ms / ours.input ) ).toFixed( 2 ) }×`,
					],
					[
						'',
						'',
						'matthiasmullie/minify',
						...figures( peer ),
						'',
						'',
					],
				];
			}
		)
	);
}
