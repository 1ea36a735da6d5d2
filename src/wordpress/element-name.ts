/** The classes that WordPress makes for one block. They change with its settings or its place on the page. */
const INSTANCE_CLASS =
	/^(?:wp-(?:container|elements|custom-css|states|settings|duotone-unset)-.+|is-style-.+--\d+)$/;

/** The classes that a rule can count on. */
export const lastingClasses = ( { classList }: Element ): string[] =>
	[ ...classList ].filter( ( name ) => ! INSTANCE_CLASS.test( name ) );

/** Such as `p.card`. A class that is not WordPress's own tells the most. */
export function nameOf( element: Element ): string {
	const classes = lastingClasses( element );
	const name =
		classes.find( ( each ) => ! /^(?:wp-|is-|has-|align)/.test( each ) ) ??
		classes.find( ( each ) =>
			/^wp-block-(?!.*-is-layout-)/.test( each )
		) ??
		classes[ 0 ];
	return element.localName + ( name ? `.${ name }` : '' );
}
