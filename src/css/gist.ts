import { tokensOf } from './tokens';

/** Some CSS without its comments and layout. Two texts with one gist say the same. */
export function gistOf( css: string ): string {
	const tokens = tokensOf( css ).filter(
		( { text }, index, all ) =>
			text !== ';' || ( all[ index + 1 ]?.text ?? '}' ) !== '}'
	);
	return tokens
		.map( ( { from, text }, index ) => {
			const last = tokens[ index - 1 ];
			const isApart =
				last &&
				last.to < from &&
				! /[{};:,>(]$/.test( last.text ) &&
				! /^[{};,>)]/.test( text );
			return isApart ? ` ${ text }` : text;
		} )
		.join( '' );
}
