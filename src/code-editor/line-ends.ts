/** The line end that a text mostly uses. CodeMirror holds lines, so it is put back on the way out. */
export function lineEndOf( text: string ): string {
	const counts = new Map( [ [ '\n', 0 ] ] );
	for ( const [ end ] of text.matchAll( /\r\n?|\n/g ) ) {
		counts.set( end, ( counts.get( end ) ?? 0 ) + 1 );
	}
	return [ ...counts ].reduce( ( most, entry ) =>
		entry[ 1 ] > most[ 1 ] ? entry : most
	)[ 0 ];
}
