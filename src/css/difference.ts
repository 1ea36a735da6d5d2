export interface Change {
	from: number;
	to: number;
	insert: string;
}

/** The one change that makes `after` of `before`, and leaves their common start and end. */
export function difference( before: string, after: string ): Change {
	const shorter = Math.min( before.length, after.length );
	let from = 0;
	while (
		from < shorter &&
		before.charCodeAt( from ) === after.charCodeAt( from )
	) {
		from++;
	}
	let kept = 0;
	while (
		kept < shorter - from &&
		before.charCodeAt( before.length - kept - 1 ) ===
			after.charCodeAt( after.length - kept - 1 )
	) {
		kept++;
	}
	return {
		from,
		to: before.length - kept,
		insert: after.slice( from, after.length - kept ),
	};
}

/** Makes changes that do not overlap. Their positions are those in `text`. */
export function applyChanges( text: string, changes: Change[] ): string {
	let result = '';
	let done = 0;
	for ( const { from, to, insert } of changes.toSorted(
		( a, b ) => a.from - b.from
	) ) {
		result += text.slice( done, from ) + insert;
		done = to;
	}
	return result + text.slice( done );
}
