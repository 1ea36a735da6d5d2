/** The browser's counterpart of Plugin::class_names(). The page holds the map only if its names are short. */

let names: Record< string, string > | undefined;

function classNames( classes: string ): string {
	const map: Record< string, string > = ( names ??= JSON.parse(
		document.getElementById( 'kntnt-global-styles-class-names-map' )
			?.textContent ?? '{}'
	) );
	return classes.replace( /[^ \t\n\r\f]+/g, ( name ) =>
		Object.hasOwn( map, name ) ? map[ name ]! : name
	);
}

Object.assign( window, { kntntGlobalStyles: { classNames } } );

export {};
