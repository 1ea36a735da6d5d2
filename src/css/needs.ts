/**
 * The variables, keyframes and fonts that a statement defines or refers to.
 */
import { ident, string } from 'css-tree/utils';
import type { Sheet, Statement } from './sheet';
import { T, tokensOf } from './tokens';
import { childrenOf, isVariable } from './parts';

/** Something with a name: `.card`, `#top`, `--gap`, `@keyframes spin`, `@counter-style dots` or `@font-face inter`. */
export type CssName = string;

const NAMED =
	/^@(?:-\w+-)?(keyframes|counter-style|property|function|font-palette-values|position-try)$/;

/** The names in a declaration's value, in each way that they can be spelt: `"Open Sans"` or `Open Sans`. */
function namesIn( value: string ): string[] {
	const names: string[] = [];
	let run: string[] = [];
	for ( const { type, text } of tokensOf( value ) ) {
		run =
			type === T.Ident
				? [ ...run.slice( -3 ), ident.decode( text ) ]
				: [];
		names.push(
			...run.map( ( _, start ) => run.slice( start ).join( ' ' ) )
		);
		// A function of the stylesheet's own has a name as a variable does.
		names.push(
			...( type === T.Function && text.startsWith( '--' )
				? [ ident.decode( text.slice( 0, -1 ) ) ]
				: [] )
		);
		names.push( ...( type === T.String ? [ string.decode( text ) ] : [] ) );
	}
	return names;
}

const split = ( { text }: Statement ): [ property: string, value: string ] => [
	text.slice( 0, text.indexOf( ':' ) ).trim(),
	text.slice( text.indexOf( ':' ) + 1 ),
];

/** What a statement outside the classes' rules defines, if anything. */
export function subjectOf(
	sheet: Sheet,
	statement: Statement
): CssName | undefined {
	if ( isVariable( statement ) ) {
		return split( statement )[ 0 ];
	}
	if ( statement.name === '@font-face' ) {
		const family = childrenOf( sheet, statement ).findLast( ( { text } ) =>
			/^font-family\s*:/i.test( text )
		);
		const names = family ? namesIn( split( family )[ 1 ] ) : [];
		const longest = names.toSorted( ( a, b ) => b.length - a.length )[ 0 ];
		return longest && `@font-face ${ longest.toLowerCase() }`;
	}
	const kind = statement.block && NAMED.exec( statement.name )?.[ 1 ];
	const [ name ] = kind ? namesIn( statement.text ) : [];
	return name && ( name.startsWith( '--' ) ? name : `@${ kind } ${ name }` );
}

/** What a declaration may refer to. A variable's value may end up anywhere. */
export function referencesIn( declaration: Statement ): CssName[] {
	const [ property, value ] = split( declaration );
	const mayBe = ( pattern: RegExp ): boolean =>
		isVariable( declaration ) || pattern.test( property );
	return namesIn( value ).flatMap( ( name ) => [
		...( name.startsWith( '--' ) ? [ name ] : [] ),
		...( mayBe( /animation/i ) ? [ `@keyframes ${ name }` ] : [] ),
		...( mayBe( /^font(?:-family)?$/i )
			? [ `@font-face ${ name.toLowerCase() }` ]
			: [] ),
		...( mayBe( /^(?:list-style|content|system|fallback)/i )
			? [ `@counter-style ${ name }` ]
			: [] ),
	] );
}
