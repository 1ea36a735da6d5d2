import { ident } from 'css-tree/utils';
import { applyChanges, shifted, type Change } from '../css/changes';
import { classesOf } from '../css/classes';
import { hintsIn } from '../css/annotations';
import { renamingVariable } from '../css/edits/words';
import { readSheet, type Sheet } from '../css/sheet';
import { selectorOf, spellInHint } from '../css/spelling';
import { tokensOf } from '../css/tokens';
import type { CssName } from '../css/needs';

/** A subject's name without what tells its kind. */
export const nameOf = ( subject: CssName ): string =>
	subject.replace( /^(?:\.|@\S+ )/, '' );

export const withName = ( subject: CssName, name: string ): CssName =>
	subject.slice( 0, -nameOf( subject ).length ) + name;

export const canBeRenamed = ( subject: CssName ): boolean =>
	/^(?:\.|--|@keyframes )/.test( subject );

function changesFor( sheet: Sheet, subject: CssName, name: string ): Change[] {
	const old = nameOf( subject );
	if ( subject.startsWith( '--' ) ) {
		return renamingVariable( sheet, old, name ).changes;
	}
	if ( subject.startsWith( '.' ) ) {
		const isOld = ( each: { name: string } ): boolean => each.name === old;
		return [
			...sheet.statements
				.flatMap( classesOf )
				.filter( isOld )
				.map( ( each ) => ( { ...each, insert: selectorOf( name ) } ) ),
			...hintsIn( sheet )
				.filter( isOld )
				.map( ( { from, nameEnd } ) => ( {
					from,
					to: nameEnd,
					insert: `@hint ${ spellInHint( name ) }`,
				} ) ),
		];
	}
	return sheet.statements
		.filter( ( { text } ) =>
			/^(?:@(?:-\w+-)?keyframes|(?:-\w+-)?animation|--)/i.test( text )
		)
		.flatMap( ( { text, from } ) =>
			tokensOf( text )
				.filter(
					( token, index ) =>
						index > 0 &&
						token.text.replace( /^["']|["']$/g, '' ) === old
				)
				.map( ( token ) =>
					shifted( { ...token, insert: ident.encode( name ) }, from )
				)
		);
}

/** A text in which a class, a variable or an animation has another name. */
export const renamed = (
	css: string,
	subject: CssName,
	name: string
): string => applyChanges( css, changesFor( readSheet( css ), subject, name ) );
