/** Prints a Markdown table, ready for docs/performance.md. */
export function printTable(
	head: string[],
	rows: ( string | number )[][]
): void {
	for ( const row of [ head, head.map( () => '---' ), ...rows ] ) {
		console.log(
			`| ${ row.map( ( cell ) => cell.toLocaleString( 'en' ) ).join( ' | ' ) } |`
		);
	}
	console.log();
}

export function percentile( values: number[], share: number ): number {
	return (
		values.toSorted( ( a, b ) => a - b )[
			Math.floor( ( values.length - 1 ) * share )
		] ?? NaN
	);
}

export const median = ( values: number[] ): number => percentile( values, 0.5 );
