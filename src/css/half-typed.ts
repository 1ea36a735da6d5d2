import { tokenize, tokenTypes as T } from 'css-tree/tokenizer';
import { followBrackets, isBlank } from './brackets';
import { difference } from './difference';

/** After these a new rule or declaration starts, or a list goes on. */
const BREAKS = [
	T.Semicolon,
	T.LeftCurlyBracket,
	T.RightCurlyBracket,
	T.Comma,
];

/** Ends a declaration, and a selector too. */
const FULL_STOP = ';{}';

interface Ending {
	/** The closers that are due, the innermost last. */
	due: string[];
	isInComment: boolean;
	isInStatement: boolean;
}

function endingOf( css: string ): Ending {
	const due: string[] = [];
	let isInStatement = false;
	let lastText = '';
	tokenize( css, ( type, start, end ) => {
		const isStray = type === T.RightCurlyBracket && ! due.length;
		followBrackets( due, type );
		if ( ! isBlank( type ) ) {
			isInStatement = isStray || ! BREAKS.includes( type );
		}
		if ( end === css.length && type !== T.String && type !== T.BadString ) {
			lastText = css.slice( start );
		}
	} );
	if ( /^url\([^)]+$/i.test( lastText ) ) {
		due.push( ')' );
	}
	return {
		due,
		isInComment:
			lastText.startsWith( '/*' ) &&
			! lastText.slice( 2 ).endsWith( '*/' ),
		isInStatement,
	};
}

/**
 * Closes what has been opened since `sound`, at the end of the last changed line.
 * Else a half-typed rule would swallow those after it, and the page would flicker at each key.
 *
 * @param sound An earlier text that needed no mending.
 * @param css   The text now.
 * @return `css` itself if nothing is half-typed, and `sound` if it cannot be closed.
 */
export function mendHalfTyped( sound: string, css: string ): string {
	const { from, insert } = difference( sound, css );
	const changeEnd = from + insert.length;
	const lineEnd = changeEnd + css.slice( changeEnd ).search( /[\r\n]|$/ );
	const endsWithLine = /[\r\n]/.test( insert.at( -1 ) ?? '' );
	const end = endsWithLine ? changeEnd : lineEnd;
	const rest = css.slice( end );
	if ( ! rest.trim() ) {
		return css;
	}
	const was = endingOf( sound.slice( 0, sound.length - rest.length ) );
	const now = endingOf( css.slice( 0, end ) );

	const isStillOpen = was.due.every(
		( closer, depth ) => closer === now.due[ depth ]
	);
	if ( ! isStillOpen ) {
		const closesOldFault = endingOf( sound ).due.length > 0;
		return closesOldFault ? css : sound;
	}
	const closers = now.due.slice( was.due.length ).reverse().join( '' );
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
