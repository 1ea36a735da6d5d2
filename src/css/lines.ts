import type { Range } from './changes';

/** The line end that a text mostly uses. */
export function lineEndOf( text: string ): string {
	const counts = new Map( [ [ '\n', 0 ] ] );
	for ( const [ end ] of text.matchAll( /\r\n?|\n/g ) ) {
		counts.set( end, ( counts.get( end ) ?? 0 ) + 1 );
	}
	return [ ...counts ].reduce( ( most, entry ) =>
		entry[ 1 ] > most[ 1 ] ? entry : most
	)[ 0 ];
}

/** A text with a line feed for each line end. */
export const withLf = ( text: string ): string =>
	text.replace( /\r\n?/g, '\n' );

/** The same, and without a byte order mark, so that its pieces fit into another text. */
export const asPortable = ( text: string ): string =>
	withLf( text.replace( /^\uFEFF/, '' ) );

/** The line ends that it takes to leave an empty line after a text. */
export const gapAfter = ( text: string ): string =>
	text ? '\n\n'.slice( /\n*$/.exec( text.slice( -2 ) )![ 0 ].length ) : '';

/** The number of the line that a position is on, from 1. */
export const lineAt = ( text: string, position: number ): number =>
	text.slice( 0, position ).split( '\n' ).length;

/** The spaces and tabs just before a position, if its line has nothing else there. */
export function indentAt( text: string, position: number ): string | undefined {
	let start = position;
	while ( text[ start - 1 ] === ' ' || text[ start - 1 ] === '\t' ) {
		start--;
	}
	return ! start || text[ start - 1 ] === '\n'
		? text.slice( start, position )
		: undefined;
}

/** A range with the indentation of its first line, so that its lines stay aligned. */
export const withIndent = ( { from, to }: Range, text: string ): Range => ( {
	from: from - ( indentAt( text, from )?.length ?? 0 ),
	to,
} );
