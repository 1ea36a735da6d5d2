import type { Suggestion } from '../store/types';

const fold = ( text: string ): string =>
	text.normalize( 'NFD' ).replace( /\p{M}/gu, '' ).toLowerCase();

function hasLettersInOrder( text: string, letters: string ): boolean {
	let at = 0;
	for ( const letter of letters ) {
		at = text.indexOf( letter, at ) + 1;
		if ( ! at ) {
			return false;
		}
	}
	return true;
}

/** From the best kind of match to the loosest. */
const TESTS: ( (
	name: string,
	description: string,
	query: string
) => boolean )[] = [
	( name, _, query ) => name === query,
	( name, _, query ) => name.startsWith( query ),
	( name, _, query ) => name.includes( query ),
	( _, description, query ) => description.includes( query ),
	( name, _, query ) => query.length > 2 && hasLettersInOrder( name, query ),
];

/** Prepares suggestions for searching. Case and accents are ignored, and equal matches keep their order. */
export function createMatcher(
	suggestions: Suggestion[]
): ( typed: string ) => Suggestion[] {
	const entries = suggestions.map( ( suggestion ) => ( {
		suggestion,
		name: fold( suggestion.name ),
		description: fold( suggestion.description ),
	} ) );
	return ( typed ) => {
		const query = fold( typed.trim().replace( /^\./, '' ) );
		const ranks = TESTS.map( (): Suggestion[] => [] );
		for ( const { suggestion, name, description } of entries ) {
			ranks[
				TESTS.findIndex( ( test ) => test( name, description, query ) )
			]?.push( suggestion );
		}
		return ranks.flat();
	};
}
