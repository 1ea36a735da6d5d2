/** The first names, and a sign if there are more. */
export const shortList = ( names: string[], most: number ): string =>
	names.slice( 0, most ).join( ', ' ) + ( names.length > most ? ', …' : '' );
