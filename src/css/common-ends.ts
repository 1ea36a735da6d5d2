/** How many items two lists share at their start, and then at their end. */
export function commonEnds< Item >(
	a: Item[],
	b: Item[]
): [ start: number, end: number ] {
	const shorter = Math.min( a.length, b.length );
	let [ start, end ] = [ 0, 0 ];
	while ( start < shorter && a[ start ] === b[ start ] ) {
		start++;
	}
	while ( end < shorter - start && a.at( -1 - end ) === b.at( -1 - end ) ) {
		end++;
	}
	return [ start, end ];
}
