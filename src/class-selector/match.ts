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

const hasWords = ( text: string, words: string ): boolean =>
	words.split( /\s+/ ).every( ( word ) => text.includes( word ) );

/** From the best kind of match to the loosest. */
const TESTS: ( (
	name: string,
	description: string,
	query: string
) => boolean )[] = [
	( name, _, query ) => name === query,
	( name, _, query ) => name.startsWith( query ),
	( name, _, query ) => name.includes( query ),
	( _, description, query ) => hasWords( description, query ),
	( name, _, query ) => query.length > 2 && hasLettersInOrder( name, query ),
];

const folded = new WeakMap<
	Suggestion[],
	[ name: string, description: string ][]
>();

/** The suggestions that match, the closest first. Case and accents are ignored, and equal matches keep their order. */
export function match(
	suggestions: Suggestion[],
	typed: string
): Suggestion[] {
	const texts =
		folded.get( suggestions ) ??
		suggestions.map( ( { name, description } ): [ string, string ] => [
			fold( name ),
			fold( description ),
		] );
	folded.set( suggestions, texts );
	const query = fold( typed.trim().replace( /^\./, '' ) );
	const ranks = TESTS.map( (): Suggestion[] => [] );
	texts.forEach( ( [ name, description ], index ) =>
		ranks[
			TESTS.findIndex( ( test ) => test( name, description, query ) )
		]?.push( suggestions[ index ]! )
	);
	return ranks.flat();
}

/** Whether some words are in a description, and in no class's name. */
export const isInDescription = (
	suggestions: Suggestion[],
	words: string
): boolean =>
	!! words.trim() &&
	match( suggestions, words ).some( ( { description } ) =>
		hasWords( fold( description ), fold( words ) )
	) &&
	! suggestions.some( ( { name } ) =>
		fold( name ).includes( fold( words ) )
	);
