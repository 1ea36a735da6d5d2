import { FRAMEWORKS } from '../lib/corpus';
import { capture } from '../lib/shell';
import { printTable } from './report';

export function merge(): void {
	printTable(
		[ 'Bytes', 'Edits a side', 'Clashes', 'Time (ms)', 'Peak (MB)' ],
		JSON.parse(
			capture( 'php', [ 'tools/bench/merge.php' ], {
				input: FRAMEWORKS.Bootstrap(),
			} )
		)
	);
}
