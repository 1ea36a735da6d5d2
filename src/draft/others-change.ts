import { classesIn } from '../css/classes';
import { hintsIn } from '../css/annotations';
import { readSheet, type Sheet, type Statement } from '../css/sheet';
import { definitionsIn } from '../css/variables';

const withoutLayout = ( css: string ): string =>
	css
		.replace( /\s+/g, ' ' )
		.replace( /([:,]) /g, '$1' )
		.trim();

/** Hints share a comment, so each of its lines counts by itself. */
const linesOf = ( { kind, text }: Statement ): string[] =>
	kind === 'comment'
		? ( text.match( /[^\s/*](?:.*[^\s/*])?/g ) ?? [] )
		: [ text ];

const namesIn = ( sheet: Sheet ): string[] => [
	...classesIn( sheet ).keys(),
	...hintsIn( sheet ).map( ( { name } ) => name ),
	...definitionsIn( sheet ).keys(),
];

/** Counts what a text says: each statement with those around it, and each name of a class or a variable. */
export type Facts = Map< string, number >;

export function factsIn( css: string ): Facts {
	const sheet = readSheet( css );
	const facts: Facts = new Map(
		namesIn( sheet ).map( ( name ) => [ `name ${ name }`, 1 ] )
	);
	const paths = new Map< Statement | undefined, string >();
	for ( const statement of sheet.statements ) {
		const around = paths.get( statement.parent ) ?? '';
		for ( const line of linesOf( statement ) ) {
			const fact = `${ around }\n${ withoutLayout( line ) }`;
			facts.set( fact, ( facts.get( fact ) ?? 0 ) + 1 );
			if ( statement.block ) {
				paths.set( statement, fact );
			}
		}
	}
	return facts;
}

/** How much more often the second text says each thing. What both say as often is left out. */
export function changeOfFacts( before: Facts, after: Facts ): Facts {
	const growths: Facts = new Map();
	for ( const fact of new Set( [ ...before.keys(), ...after.keys() ] ) ) {
		const growth = ( after.get( fact ) ?? 0 ) - ( before.get( fact ) ?? 0 );
		if ( growth ) {
			growths.set( fact, growth );
		}
	}
	return growths;
}

/**
 * What someone else's publish or a rename did to the stylesheet. Undo can harm that from a distance,
 * as when it comments their rule out, or brings back a rule for a class that has been renamed.
 */
export class OthersChange {
	private growths?: Facts;

	constructor(
		private readonly before: string,
		private readonly after: string
	) {}

	/** Whether another change takes away something that this one added, or brings back what it removed. */
	isUndoneBy( change: Facts ): boolean {
		const growths = ( this.growths ??= changeOfFacts(
			factsIn( this.before ),
			factsIn( this.after )
		) );
		return [ ...change ].some(
			( [ fact, growth ] ) => growth * ( growths.get( fact ) ?? 0 ) < 0
		);
	}
}
