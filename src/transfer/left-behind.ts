/**
 * What styles the copied blocks and cannot come along, since it would restyle the other site too.
 * It travels as a comment, which the receiving site shows and does not keep.
 */
import { subjectOf, type CssName } from '../css/needs';
import { isVariable } from '../css/parts';

import { inAnyState } from '../css/selector';
import type { Sheet } from '../css/sheet';
import { declarationsOf, entriesOf, isRule, type Entry } from './entries';

const NOTE =
	/^\/\* These rules stay on the site that this came from:\n((?: \* .*\n)+) \*\/\n+/m;

/** Whether a selector selects one of the copied elements, or the page around them. */
export type Selects = ( selector: string ) => boolean;

/** A note of the rules that bear on what is `packed`, and are not among it. */
export function noteOfRest(
	sheet: Sheet,
	packed: Entry[],
	needs: Set< CssName >,
	selects?: Selects
): string {
	const isPacked = new Set( packed );
	const given = new Set(
		packed
			.flatMap( ( each ) => declarationsOf( sheet, each ) )
			.filter( isVariable )
			.map( ( each ) => subjectOf( sheet, each ) )
	);
	const heedsScheme = packed.some( ( each ) =>
		declarationsOf( sheet, each ).some( ( { text } ) =>
			/light-dark\(/i.test( text )
		)
	);
	const lines = entriesOf( sheet )
		.filter( ( each ) => isRule( each ) && ! isPacked.has( each ) )
		.flatMap( ( entry ) => {
			const isSelecting = selects?.( inAnyState( entry.selector ) );
			const properties = declarationsOf( sheet, entry )
				.map( ( { text } ) => text.split( ':', 1 )[ 0 ]!.trim() )
				.filter( ( name ) =>
					name.startsWith( '--' )
						? needs.has( name ) &&
							( isSelecting || ! given.has( name ) )
						: isSelecting ||
							( heedsScheme &&
								name === 'color-scheme' &&
								! entry.names.length )
				);
			const line = `${ entry.selector } { ${ [ ...new Set( properties ) ].join( ', ' ) } }`;
			return properties.length
				? ` * ${ line.replace( /\s+/g, ' ' ).replaceAll( '*/', '* /' ) }\n`
				: [];
		} );
	return lines.length
		? `/* These rules stay on the site that this came from:\n${ [ ...new Set( lines ) ].join( '' ) } */`
		: '';
}

/** Takes the note out of a text that has arrived. */
export function withoutNote( css: string ): { css: string; behind: string[] } {
	const lines = NOTE.exec( css )?.[ 1 ]!.trimEnd().split( '\n' ) ?? [];
	return {
		css: css.replace( NOTE, '' ),
		behind: lines.map( ( line ) => line.slice( ' * '.length ) ),
	};
}
