/**
 * The order in which declarations win, as the cascade has it.
 */
import { scopeRootOf, type Nesting } from '../css/nesting';
import { matches } from './matcher';

/** Compared from the start; the higher wins. */
export type Rank = number[];

export function compareRanks( a: Rank, b: Rank ): number {
	const at = a.findIndex( ( value, index ) => value !== b[ index ] );
	return at < 0 ? 0 : a[ at ]! - b[ at ]!;
}

/** A `style` attribute beats every rule of the same importance. */
export const inlineRank = ( isImportant: boolean ): Rank => [
	Number( isImportant ),
	1,
];

const namesAlong = ( path: string[] ): string[] =>
	path.map( ( _, depth ) => path.slice( 0, depth + 1 ).join( '.' ) );

const FAR = Number.MAX_SAFE_INTEGER;

/** How many elements up the root of a rule's `@scope` is. The nearer wins, and any scope wins over none. */
function distanceToScope( conditions: string[], element: Element ): number {
	const scope = conditions.findLast( ( each ) => /^@scope/i.test( each ) );
	if ( ! scope ) {
		return FAR;
	}
	const root = scopeRootOf( scope ) ?? ':root';
	let distance = 0;
	for (
		let up: Element | null = element;
		up && ! matches( up, root );
		up = up.parentElement
	) {
		distance++;
	}
	return distance;
}

/** Ranks the rules of one page, whose layers it must be told in their order. */
export class Ranking {
	private readonly layers = new Map< string, number >();

	addLayers( paths: string[][] ): void {
		for ( const name of paths.flatMap( namesAlong ) ) {
			this.layers.set(
				name,
				this.layers.get( name ) ?? this.layers.size
			);
		}
	}

	/** All but the order. A later layer wins, and what is in no layer wins over all. Importance turns that around. */
	rankOf(
		{ layer, conditions }: Nesting,
		element: Element,
		specificity: number[],
		isImportant: boolean
	): Rank {
		const places = namesAlong( layer ).map(
			( name ) => this.layers.get( name ) ?? 0
		);
		return [
			Number( isImportant ),
			0,
			...[ ...places, this.layers.size ].map( ( place ) =>
				isImportant ? -place : place
			),
			...specificity,
			-distanceToScope( conditions, element ),
		];
	}
}
