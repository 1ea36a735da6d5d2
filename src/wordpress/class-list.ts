const unique = ( names: string[] ): string[] => [
	...new Set( names.filter( Boolean ) ),
];

/** The classes in a className attribute. Only HTML's whitespace parts them. */
export function splitClasses( className: unknown ): string[] {
	return typeof className === 'string'
		? unique( className.split( /[ \t\n\r\f]+/ ) )
		: [];
}

/** The classes in typed or pasted text, where people add a selector's dot or a list's comma. */
export function parseTyped( text: string ): string[] {
	return unique(
		text.split( /\s+/ ).map( ( word ) => word.replace( /^\.|,$/g, '' ) )
	);
}

export const isBlockStyle = ( name: string ): boolean =>
	name.startsWith( 'is-style-' );

/**
 * A className attribute after a change; undefined, as in core, when no class is left.
 * A block has one style, and one of each set of `rivals`. The last that is added replaces the others.
 */
export function withChange(
	className: unknown,
	add: string[],
	remove: string[],
	rivals: string[][]
): string | undefined {
	const replaces = ( added: string, name: string ): boolean =>
		added !== name &&
		( ( isBlockStyle( added ) && isBlockStyle( name ) ) ||
			rivals.some(
				( set ) => set.includes( added ) && set.includes( name )
			) );
	const lasting = add.filter( ( name, index ) =>
		add.slice( index + 1 ).every( ( later ) => ! replaces( later, name ) )
	);
	const kept = splitClasses( className ).filter(
		( name ) =>
			! remove.includes( name ) &&
			! lasting.some( ( added ) => replaces( added, name ) )
	);
	return unique( [ ...kept, ...lasting ] ).join( ' ' ) || undefined;
}
