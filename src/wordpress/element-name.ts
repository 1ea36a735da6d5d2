import { isForOneBlock, mayBeDerived } from './core-classes';

/** The classes that a rule can count on. */
export const lastingClasses = ( { classList }: Element ): string[] =>
	[ ...classList ].filter( ( name ) => ! isForOneBlock( name ) );

/** The class that tells the most about an element. One that is not WordPress's own comes first. */
export function tellingClass(
	element: Element,
	isPassedOver: ( name: string ) => boolean = () => false
): string | undefined {
	const classes = lastingClasses( element ).filter(
		( each ) => ! isPassedOver( each )
	);
	return (
		classes.find( ( each ) => ! mayBeDerived( each ) ) ??
		classes.find( ( each ) =>
			/^wp-block-(?!.*-is-layout-)/.test( each )
		) ??
		classes[ 0 ]
	);
}

/** Such as `p.card`. */
export function nameOf( element: Element ): string {
	const name = tellingClass( element );
	return element.localName + ( name ? `.${ name }` : '' );
}

/** The block that an element is, by the class that WordPress gives it: "Post title" for `wp-block-post-title`. */
export function blockOf( element: Element ): string | undefined {
	const slug = lastingClasses( element )
		.map(
			( name ) =>
				/^wp-block-((?:(?!-is-layout-)[a-z\d-])+)$/.exec( name )?.[ 1 ]
		)
		.find( Boolean );
	return (
		slug &&
		slug[ 0 ]!.toUpperCase() + slug.slice( 1 ).replaceAll( '-', ' ' )
	);
}
