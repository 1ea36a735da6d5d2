/**
 * What `@blocks`, `@when` and `@choose` mean for a class field. A field's "places" are its blocks' types, or `text`, or `body`.
 */
import type { Suggestion, Terms } from './types';

export const isNamedBy = ( written: string, place: string ): boolean =>
	written === place || written === place.replace( /\/.*/, '/*' );

export const isFor = ( { blocks }: Terms, place: string ): boolean =>
	! blocks.length ||
	blocks.some( ( written ) => isNamedBy( written, place ) );

/** A group stays while one of its own classes is set, so that the class can be changed or taken away. */
export const isDue = ( { when, classes }: Terms, lists: string[][] ): boolean =>
	! when.length ||
	lists.every( ( list ) =>
		[ ...when, ...classes ].some( ( name ) => list.includes( name ) )
	);

/** The suggestions that suit all the places, and the `lists` of classes there. A class in several groups goes where any of them does. */
export function suitedTo(
	places: string[],
	lists: string[][],
	suggestions: Suggestion[],
	terms: Terms[]
): Suggestion[] {
	const classesOf = ( groups: Terms[] ): Set< string > =>
		new Set( groups.flatMap( ( { classes } ) => classes ) );
	const limited = classesOf( terms );
	const allowed = places.map( ( place ) =>
		classesOf(
			terms.filter(
				( group ) => isFor( group, place ) && isDue( group, lists )
			)
		)
	);
	return suggestions.filter(
		( { name } ) =>
			! limited.has( name ) ||
			allowed.every( ( names ) => names.has( name ) )
	);
}

/** The sets of classes of which a block may have one. */
export const rivalsIn = ( terms: Terms[] ): string[][] =>
	terms.flatMap( ( { choose, classes } ) =>
		choose === 'one' ? [ classes ] : []
	);
