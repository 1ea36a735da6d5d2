/**
 * Layers rank in the order that they are first named, which some rules taken out of their stylesheet may not show.
 */
import { outlineOf } from '../css/outline';
import type { Sheet } from '../css/sheet';

/** The named layers of a sheet, the weakest first. */
export const layersIn = ( sheet: Sheet ): string[] => [
	...new Set(
		outlineOf( sheet )
			.layers.flatMap( ( path ) =>
				path.map( ( _, depth ) =>
					path.slice( 0, depth + 1 ).join( '.' )
				)
			)
			.filter( ( name ) => ! name.includes( '#' ) )
	),
];

/** Whether the layers that two lists share come in one order. */
export const agree = ( some: string[], others: string[] ): boolean =>
	some.filter( ( name ) => others.includes( name ) ).join() ===
	others.filter( ( name ) => some.includes( name ) ).join();

/** The site's order, with each new layer before the first of the site's that it came before. */
export function joined( site: string[], incoming: string[] ): string[] {
	const all = [ ...site ];
	incoming.forEach( ( name, index ) => {
		const next = incoming
			.slice( index )
			.find( ( each ) => site.includes( each ) );
		if ( ! site.includes( name ) ) {
			all.splice( next ? all.indexOf( next ) : all.length, 0, name );
		}
	} );
	return all;
}

export const statementFor = ( layers: string[] ): string =>
	`@layer ${ layers.join( ', ' ) };`;
