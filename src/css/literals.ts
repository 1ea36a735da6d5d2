/** Finds the values that are written out although a token has them. */

import type { Range } from './changes';
import { KINDS } from './design-tokens';
import { T, isCloser, tokensOf, type Token } from './tokens';

export interface TokenValue {
	kind: string;
	variable: string;
	value: string;
}

export interface Literal extends Range {
	variable: string;
}

/** These are one word among others in a value, as in `1px solid red`. The rest must be all of it. */
const IS_A_WORD = /^(?:color|spacing)$/;

const spell = ( { type, text }: Token ): string =>
	type === T.String || type === T.Url || text.startsWith( '--' )
		? text
		: text.toLowerCase();

/** Gives a finder of the literals in a property's value. Of two tokens with one value, the first is taken. */
export function literalFinder(
	tokens: TokenValue[]
): ( property: string, value: string ) => Literal[] {
	// A zero or a keyword such as `inherit` says "none", and is not meant to follow a token.
	const wanted = tokens
		.filter(
			( { value } ) =>
				! /^(?:0[a-z]*|none|auto|inherit|transparent|currentcolor|)$/i.test(
					value
				) && ! value.includes( 'var(' )
		)
		.map( ( token ) => ( {
			...token,
			words: tokensOf( token.value ).map( spell ),
		} ) )
		.sort(
			( a, b ) =>
				Number( IS_A_WORD.test( a.kind ) ) -
				Number( IS_A_WORD.test( b.kind ) )
		);

	return ( property, value ) => {
		const fitting = wanted.filter( ( { kind } ) =>
			KINDS[ kind ]!.test( property.toLowerCase() )
		);
		const parts = fitting.length
			? tokensOf( value.replace( /!\s*important\s*$/i, '' ) )
			: [];
		const spelt = parts.map( spell );
		const found: Literal[] = [];

		parts.forEach( ( { from, inside, type }, start ) => {
			const isFree =
				from >= ( found.at( -1 )?.to ?? 0 ) &&
				! isCloser( type ) &&
				inside?.text.toLowerCase() !== 'var(';
			const match =
				isFree &&
				fitting.find(
					( { kind, words } ) =>
						( IS_A_WORD.test( kind ) ||
							words.length === parts.length ) &&
						// A length in `clamp()` or `calc()` is no spacing by itself.
						( kind === 'color' || ! inside ) &&
						words.every(
							( word, index ) => word === spelt[ start + index ]
						)
				);

			if ( match ) {
				found.push( {
					from,
					to: parts[ start + match.words.length - 1 ]!.to,
					variable: match.variable,
				} );
			}
		} );

		return found;
	};
}
