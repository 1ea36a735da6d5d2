/**
 * Compares two lists of rules, of which each is known by a key and says something.
 */
export interface Entry {
	key: string;
	gist: string;
}

export interface ListChange< Rule > {
	kind: 'added' | 'changed' | 'moved' | 'removed';
	before?: Rule;
	after?: Rule;
}

/** The values of a list that can stay where they are if it is to rise. */
function longestRising( values: number[] ): Set< number > {
	const ends: number[] = [];
	const previous = new Map< number, number | undefined >();
	for ( const value of values ) {
		const length = ends.findLastIndex( ( end ) => end < value ) + 1;
		previous.set( value, ends[ length - 1 ] );
		ends[ length ] = value;
	}
	const rising = new Set< number >();
	for ( let at = ends.at( -1 ); at !== undefined; at = previous.get( at ) ) {
		rising.add( at );
	}
	return rising;
}

/** A rule that has passed others counts too, since the later of two wins. */
export function changesBetween< Rule extends Entry >(
	before: Rule[],
	after: Rule[]
): ListChange< Rule >[] {
	const twins = new Map< Rule, number >();
	const left = new Set( before.keys() );
	for ( const markOf of [
		( { key, gist }: Entry ) => `${ key }{${ gist }`,
		( { key }: Entry ) => key,
	] ) {
		const waiting = new Map< string, number[] >();
		for ( const index of left ) {
			const mark = markOf( before[ index ]! );
			waiting
				.set( mark, waiting.get( mark ) ?? [] )
				.get( mark )!
				.push( index );
		}
		for ( const rule of after.filter( ( each ) => ! twins.has( each ) ) ) {
			const index = waiting.get( markOf( rule ) )?.shift();
			if ( index !== undefined ) {
				twins.set( rule, index );
				left.delete( index );
			}
		}
	}
	const inPlace = longestRising(
		after.flatMap( ( rule ) => twins.get( rule ) ?? [] )
	);
	const changes = after.flatMap( ( rule ): ListChange< Rule >[] => {
		const twin = before[ twins.get( rule ) ?? -1 ];
		if ( twin?.gist !== rule.gist ) {
			return [
				{ kind: twin ? 'changed' : 'added', before: twin, after: rule },
			];
		}
		return inPlace.has( twins.get( rule )! )
			? []
			: [ { kind: 'moved', before: twin, after: rule } ];
	} );
	return [
		...changes,
		...[ ...left ].map( ( index ): ListChange< Rule > => ( {
			kind: 'removed',
			before: before[ index ],
		} ) ),
	];
}
