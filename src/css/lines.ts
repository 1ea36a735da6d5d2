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

/** The line ends that it takes to leave an empty line after a text. */
export const gapAfter = ( text: string ): string =>
	text ? '\n\n'.slice( /\n*$/.exec( text.slice( -2 ) )![ 0 ].length ) : '';

/** Adds to a text after an empty line, with the text's own line ends. */
export function appendTo( text: string, addition: string ): string {
	const gap = gapAfter( text.slice( -4 ).replace( /\r\n?/g, '\n' ) );
	return (
		text +
		`${ gap }${ addition }\n`.replace( /\r\n?|\n/g, lineEndOf( text ) )
	);
}
