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

/** A className attribute after a change; undefined, as in core, when no class is left. */
export function changeClasses(
	className: unknown,
	add: string[],
	remove: string[]
): string | undefined {
	return (
		unique( [
			...splitClasses( className ).filter(
				( name ) => ! remove.includes( name )
			),
			...add,
		] ).join( ' ' ) || undefined
	);
}
