import { tokensOf } from './tokens';

/** Some CSS without its comments and layout. Two texts with one gist say the same. In a selector, a space after a colon counts. */
export function gistOf( css: string, isSelector = false ): string {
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
				! /[{};,>(]$/.test( last.text ) &&
				( isSelector || last.text !== ':' ) &&
				! /^[{};,>)]/.test( text );
			// A comment parts two tokens, and is no space between them.
			const gap =
				isApart && /^\/\*[^]*\*\/$/.test( css.slice( last.to, from ) )
					? '/**/'
					: ' ';
			return isApart ? gap + text : text;
		} )
		.join( '' );
}
