import { ident } from 'css-tree/utils';
import { groupLinesIn, hintsIn } from '../css/annotations';
import { applyChanges, shifted, type Change } from '../css/changes';
import { classesOf } from '../css/classes';
import type { CssName } from '../css/needs';
import { readSheet, type Sheet, type Statement } from '../css/sheet';
import { selectorOf, spellInHint } from '../css/spelling';
import { T, tokensOf, type Token } from '../css/tokens';
import { slugOf, tokenLinesIn } from '../css/design-tokens';

/** In `animation`, the first of these is the keyword even if keyframes have its name. */
const ANIMATION_KEYWORD =
	/^(?:ease(?:-in)?(?:-out)?|linear|step-(?:start|end)|infinite|normal|(?:alternate-)?reverse|alternate|forwards|backwards|both|running|paused)$/;

/** A subject's name without what tells its kind. */
export const nameOf = ( subject: CssName ): string =>
	subject.replace( /^(?:[.#]|@\S+ )/, '' );

export const withName = ( subject: CssName, name: string ): CssName =>
	subject.slice( 0, -nameOf( subject ).length ) + name;

/** WordPress's own variables mean something only under their names. */
export const canBeRenamed = ( subject: CssName ): boolean =>
	/^(?:[.#]|--(?!wp-)|@keyframes )/.test( subject );

export const isWellFormed = ( subject: CssName, name: string ): boolean =>
	( subject.startsWith( '--' )
		? /^--[\p{L}\d_-]+$/u
		: /^(?!--)[\p{L}\d_:-]+$/u
	).test( name );

/** The tokens of a statement that may be the name of keyframes. */
function animationNamesIn( { text }: Statement, tokens: Token[] ): Token[] {
	if (
		! /^(?:@(?:-\w+-)?keyframes|(?:(?:-\w+-)?animation(?:-name)?|--[^:]*)\s*:)/i.test(
			text
		)
	) {
		return [];
	}
	const isShorthand = /^(?:-\w+-)?animation\s*:/i.test( text );
	const animationOf = ( { from }: Token ): number =>
		tokens.filter(
			( each ) => each.text === ',' && ! each.inside && each.from < from
		).length;
	return tokens.slice( 1 ).filter( ( token ) => {
		const same = tokens.filter(
			( each ) =>
				each.text === token.text &&
				animationOf( each ) === animationOf( token )
		);
		return (
			! isShorthand ||
			! ANIMATION_KEYWORD.test( token.text ) ||
			( same.length > 1 && same[ 0 ] === token )
		);
	} );
}

function wordChanges(
	statement: Statement,
	renames: Map< CssName, string >
): Change[] {
	const { kind, text, from: start } = statement;
	const tokens = kind === 'comment' ? [] : tokensOf( text );
	const animations = animationNamesIn( statement, tokens );
	return tokens.flatMap( ( token ) => {
		const { type, from } = token;
		const word = ident.decode( token.text.replace( /^["']|["'(]$/g, '' ) );
		const isVariable =
			word.startsWith( '--' ) &&
			( type === T.Function ||
				( type === T.Ident && text[ from - 1 ] !== '.' ) );
		const isId = type === T.Hash && kind !== 'declaration';
		const name =
			( isVariable || isId ? renames.get( word ) : undefined ) ??
			( animations.includes( token )
				? renames.get( `@keyframes ${ word }` )
				: undefined );
		const to = token.to - Number( type === T.Function );
		return name
			? shifted(
					{
						from: from + Number( isId ),
						to,
						insert: ident.encode( name ),
					},
					start
				)
			: [];
	} );
}

/** A sheet in which some classes, ids, variables and animations have other names. */
export function renamed(
	sheet: Sheet,
	renames: Map< CssName, string >
): Sheet {
	const classes = sheet.statements
		.flatMap( classesOf )
		.flatMap( ( { name, from, to } ) => {
			const next = renames.get( `.${ name }` );
			return next ? { from, to, insert: selectorOf( next ) } : [];
		} );
	const hints = hintsIn( sheet ).flatMap( ( { name, from, nameEnd } ) => {
		const next = renames.get( `.${ name }` );
		return next
			? { from, to: nameEnd, insert: `@hint ${ spellInHint( next ) }` }
			: [];
	} );
	const conditions = groupLinesIn( sheet )
		.filter( ( { tag } ) => tag === 'when' )
		.map( ( { from, to } ) => ( {
			from,
			to,
			insert: sheet.text
				.slice( from, to )
				.replace(
					/(?<=[\s,]\.?)[^\s,.][^\s,]*/g,
					( word ) =>
						renames.get( `.${ ident.decode( word ) }` ) ?? word
				),
		} ) );
	const tokens = tokenLinesIn( sheet ).flatMap( ( { variable, names } ) =>
		renames.has( variable )
			? { ...names, insert: renames.get( variable )! }
			: []
	);
	const words = sheet.statements.flatMap( ( each ) =>
		wordChanges( each, renames )
	);
	return readSheet(
		applyChanges( sheet.text, [
			...classes,
			...hints,
			...conditions,
			...tokens,
			...words,
		] )
	);
}

/** The slug that each renamed token had in the blocks, and its new one. The old one may be that of the site's own token. */
export const slugsAfter = (
	sheet: Sheet,
	renames: Map< CssName, string >
): Map< string, string > =>
	new Map(
		tokenLinesIn( sheet ).flatMap( ( { variable, firstName } ) =>
			renames.has( variable )
				? [
						[
							slugOf( firstName ),
							slugOf( renames.get( variable )! ),
						] as const,
					]
				: []
		)
	);
