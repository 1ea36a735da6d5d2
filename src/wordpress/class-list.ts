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
 * A block has one style, so the last one that is added replaces any other.
 */
export function changeClasses(
	className: unknown,
	add: string[],
	remove: string[]
): string | undefined {
	const style = add.filter( isBlockStyle ).at( -1 );
	const isReplaced = ( name: string ): boolean =>
		!! style && name !== style && isBlockStyle( name );
	const kept = splitClasses( className ).filter(
		( name ) => ! remove.includes( name )
	);
	const names = unique( [ ...kept, ...add ] );
	return (
		names.filter( ( name ) => ! isReplaced( name ) ).join( ' ' ) ||
		undefined
	);
}
