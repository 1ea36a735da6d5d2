import { ident } from 'css-tree/utils';
import { shifted, type Range } from './changes';
import { remembered, type Sheet, type Statement } from './sheet';
import { T, tokensOf } from './tokens';

/** A class in a selector, with its dot. */
export interface Mention extends Range {
	name: string;
}

/** The classes in a selector, or in the bounds of a scope. */
export function mentionsIn( selector: string ): Mention[] {
	const tokens = selector.includes( '.' ) ? tokensOf( selector ) : [];
	return tokens.flatMap( ( { type, from, to, text, inside }, index ) => {
		const dot = tokens[ index - 1 ];
		const isClass =
			type === T.Ident &&
			dot?.text === '.' &&
			dot.to === from &&
			inside?.type !== T.LeftSquareBracket;
		return isClass
			? { name: ident.decode( text ), from: dot.from, to }
			: [];
	} );
}

const ownMentions = remembered( ( { text } ) => mentionsIn( text ) );

const hasSelectors = ( { block, name }: Statement ): boolean =>
	!! block && ( ! name || name === '@scope' );

/** The classes in a statement, where they are in the whole text. */
export const classesOf = ( statement: Statement ): Mention[] =>
	hasSelectors( statement )
		? ownMentions( statement ).map( ( each ) =>
				shifted( each, statement.from )
			)
		: [];

/** Where each class of a sheet is best shown: at the rule that is all its own, or else at its first mention. */
export function classesIn( { statements }: Sheet ): Map< string, number > {
	const places = new Map< string, number >();
	const withOwnRule = new Set< string >();
	for ( const statement of statements.filter( hasSelectors ) ) {
		for ( const { name, from, to } of ownMentions( statement ) ) {
			const isOwn = to - from === statement.text.length;
			if (
				! places.has( name ) ||
				( isOwn && ! withOwnRule.has( name ) )
			) {
				places.set( name, statement.from + from );
			}
			if ( isOwn ) {
				withOwnRule.add( name );
			}
		}
	}
	return places;
}
