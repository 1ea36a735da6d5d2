/**
 * The order in which declarations win, as the cascade has it.
 */
import type { Nesting } from '../css/nesting';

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
			Number( conditions.some( ( each ) => /^@scope/i.test( each ) ) ),
		];
	}
}
