import { difference } from './changes';
import { readSheet, type Sheet } from './sheet';
import type { Ending } from './statements';

/** Ends a declaration, and a selector too. */
const FULL_STOP = ';{}';

/** What is unfinished at the end of a text. After a comma, a list goes on with the next line. */
function endingOf( text: string, known: Sheet ): Ending {
	const { ending, statements } = readSheet( text, known );
	const goesOn = statements.at( -1 )?.text.endsWith( ',' );
	return { ...ending, isInStatement: ending.isInStatement && ! goesOn };
}

/**
 * Closes what has been opened since `sound`, at the end of the last changed line.
 * Else a half-typed rule would swallow those after it, and the page would flicker at each key.
 *
 * @param sound An earlier text that needed no mending.
 * @param css   The text now.
 * @return `css` itself if nothing is half-typed, and the sound text if it cannot be closed.
 */
export function mendHalfTyped( sound: Sheet, css: string ): string {
	const { from, insert } = difference( sound.text, css );
	const changeEnd = from + insert.length;
	const lineEnd = changeEnd + css.slice( changeEnd ).search( /[\r\n]|$/ );
	const end = /[\r\n]/.test( insert.at( -1 ) ?? '' ) ? changeEnd : lineEnd;
	const rest = css.slice( end );
	if ( ! rest.trim() ) {
		return css;
	}
	const was = endingOf( sound.text.slice( 0, -rest.length ), sound );
	const now = endingOf( css.slice( 0, end ), sound );

	if (
		was.closers.some( ( closer, depth ) => closer !== now.closers[ depth ] )
	) {
		const closesOldFault = sound.ending.closers.length > 0;
		return closesOldFault ? css : sound.text;
	}
	const closers = now.closers
		.slice( was.closers.length )
		.reverse()
		.join( '' );
	const endsInStatement = closers
		? ! closers.endsWith( '}' )
		: now.isInStatement;
	const ending = [
		now.isInComment && ! was.isInComment ? '*/' : '',
		closers,
		endsInStatement && ! was.isInStatement ? FULL_STOP : '',
	].join( '' );
	// A new line ends an open string.
	return ending ? `${ css.slice( 0, end ) }\n${ ending }${ rest }` : css;
}
