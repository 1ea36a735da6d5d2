export interface Range {
	from: number;
	to: number;
}

export interface Change extends Range {
	insert: string;
}

export const contains = ( outer: Range, inner: Range ): boolean =>
	outer.from <= inner.from && inner.to <= outer.to;

export const inserting = ( at: number, insert: string ): Change => ( {
	from: at,
	to: at,
	insert,
} );

export const shifted = < Some extends Range >(
	range: Some,
	by: number
): Some => ( {
	...range,
	from: range.from + by,
	to: range.to + by,
} );

/** The greatest length up to `most` that `areEqual`. It compares long stretches first, which engines do fastest. */
function commonLength(
	most: number,
	areEqual: ( from: number, to: number ) => boolean
): number {
	let length = 0;
	for ( let step = 2 ** 14; step >= 1; step /= 2 ) {
		while ( length + step <= most && areEqual( length, length + step ) ) {
			length += step;
		}
	}
	return length;
}

/** The one change that makes `after` of `before`, and leaves their common start and end. */
export function difference( before: string, after: string ): Change {
	const shorter = Math.min( before.length, after.length );
	const from = commonLength(
		shorter,
		( start, end ) =>
			before.slice( start, end ) === after.slice( start, end )
	);
	const kept = commonLength(
		shorter - from,
		( start, end ) =>
			before.slice( -end, before.length - start ) ===
			after.slice( -end, after.length - start )
	);
	return {
		from,
		to: before.length - kept,
		insert: after.slice( from, after.length - kept ),
	};
}

export const inOrder = ( changes: Change[] ): Change[] =>
	changes.toSorted( ( a, b ) => a.from - b.from || a.to - b.to );

/** A text, or a range of it, after changes that do not overlap. Their positions are those in the whole text. */
export function applyChanges(
	text: string,
	changes: Change[],
	range: Range = { from: 0, to: text.length }
): string {
	let result = '';
	let done = range.from;
	for ( const { from, to, insert } of inOrder( changes ) ) {
		result += text.slice( done, from ) + insert;
		done = to;
	}
	return result + text.slice( done, range.to );
}

/** How much longer a change makes the text. */
export const growthOf = ( { from, to, insert }: Change ): number =>
	insert.length - ( to - from );
