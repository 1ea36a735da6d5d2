import { applyChanges, shifted, type Change, type Range } from './changes';
import { parentsOf, remembered, type Sheet, type Statement } from './sheet';
import { T, tokensOf, type Token } from './tokens';

export interface Definition {
	from: number;
	value: string;
	statement: Statement;
}

export interface VariableUse extends Range {
	name: string;
	hasFallback: boolean;
}

/** How far variables in variables are followed, and how long a value may grow by that. */
const DEEPEST = 8;
const LONGEST = 2000;

/** The selectors and at-rules around a definition. */
export const placeOf = ( { statement }: Definition ): string =>
	parentsOf( statement )
		.map( ( { text } ) => text )
		.join( ' ' ) || '@property';

const isForWholePage = ( { parent }: Statement ): boolean =>
	! parent?.parent &&
	/^(?::where\()?(?::root|html|body)\)?\s*(?:,|$)/.test( parent?.text ?? '' );

const nameDefinedBy = remembered( ( { text } ) =>
	/^(?:@property\s+)?(--[^\s:]+)\s*(?::\s*|$)/i.exec( text )
);

/** The definitions of each custom property, with the one for the whole page first. */
export function definitionsIn( {
	statements,
}: Sheet ): Map< string, Definition[] > {
	const found = new Map< string, Definition[] >();
	for ( const statement of statements ) {
		const { kind, text, from } = statement;
		const mayDefine =
			kind === 'declaration'
				? text.startsWith( '--' )
				: statement.name === '@property';
		const [ head, name ] =
			( mayDefine && nameDefinedBy( statement ) ) || [];
		if ( head && name ) {
			const value = text
				.slice( head.length )
				.replace( /!important$/i, '' )
				.trimEnd();
			const all = found.get( name ) ?? [];
			const goesFirst =
				isForWholePage( statement ) ||
				( all.length === 1 && ! all[ 0 ]!.value );
			all[ goesFirst ? 'unshift' : 'push' ]( {
				from: from + text.indexOf( name ),
				value,
				statement,
			} );
			found.set( name, all );
		}
	}
	return found;
}

const isCall = ( token?: Token ): boolean =>
	token?.type === T.Function && token.text.toLowerCase() === 'var(';

export function variablesUsedIn( text: string ): VariableUse[] {
	const tokens = /var\(/i.test( text ) ? tokensOf( text ) : [];
	return tokens.flatMap( ( { from, to, text: name }, index ) =>
		isCall( tokens[ index - 1 ] ) && name.startsWith( '--' )
			? {
					from,
					to,
					name,
					hasFallback: tokens[ index + 1 ]?.type === T.Comma,
				}
			: []
	);
}

const ownUses = remembered( ( { text } ) => variablesUsedIn( text ) );

/** The variables that a declaration uses, where they are in the whole text. `@supports (top: var(--x))` asks about var() itself. */
export const usesOf = ( statement: Statement ): VariableUse[] =>
	statement.kind === 'declaration'
		? ownUses( statement ).map( ( use ) => shifted( use, statement.from ) )
		: [];

/** A value with its variables put in, as far as `valueOf` knows them. */
export function substitute(
	value: string,
	valueOf: ( name: string ) => string | undefined,
	depth = 0
): string {
	const isWorthIt =
		depth < DEEPEST && value.length < LONGEST && /var\(/i.test( value );
	const tokens = isWorthIt ? tokensOf( value ) : [];
	const changes: Change[] = [];
	let length = value.length;
	for ( const call of tokens.filter( isCall ) ) {
		const [ name, comma, ...rest ] = tokens.filter(
			( { inside } ) => inside === call
		);
		const end = rest.at( -1 ) ?? comma;
		const own =
			name &&
			end &&
			( valueOf( name.text ) ||
				value.slice( comma!.to, end.from ).trim() );
		if (
			own &&
			call.from >= ( changes.at( -1 )?.to ?? 0 ) &&
			length < LONGEST
		) {
			const insert = substitute( own, valueOf, depth + 1 );
			changes.push( { from: call.from, to: end.to, insert } );
			length += insert.length;
		}
	}
	return applyChanges( value, changes );
}
