import { tokenize, tokenTypes as T } from 'css-tree/tokenizer';
import type { Change } from './difference';
import type { Statement } from './statements';
import { tokensOf } from './tokens';

export interface Definition {
	from: number;
	value: string;
	/** The selectors and at-rules around it. */
	where: string;
}

const placeOf = ( { parent }: Statement ): string =>
	parent ? `${ placeOf( parent ) } ${ parent.text }`.trim() : '';

const isGlobal = ( { where }: Definition ): boolean =>
	/^(?::where\()?(?::root|html|body)\)?\s*(?:,|$)/.test( where );

/** The definitions of each custom property, with the one for the whole page first. */
export function definitionsIn(
	statements: Statement[]
): Map< string, Definition[] > {
	const found = new Map< string, Definition[] >();
	for ( const statement of statements ) {
		const { text, from, parent } = statement;
		const [ head, name ] =
			( parent && /^(--[^\s:]+)\s*:\s*/.exec( text ) ) ||
			/^@property\s+(--\S+)/i.exec( text ) ||
			[];
		if ( head && name ) {
			const value = text
				.slice( head.length )
				.replace( /\s*!important$/i, '' );
			const definition = {
				from: from + text.indexOf( name ),
				value,
				where: placeOf( statement ) || '@property',
			};
			const all = found.get( name ) ?? [];
			const goesFirst =
				isGlobal( definition ) ||
				( all.length === 1 && ! all[ 0 ]!.value );
			all[ goesFirst ? 'unshift' : 'push' ]( definition );
			found.set( name, all );
		}
	}
	return found;
}

export interface VariableUse {
	from: number;
	to: number;
	name: string;
	hasFallback: boolean;
}

export function variablesUsedIn( text: string ): VariableUse[] {
	const tokens = /var\(/i.test( text ) ? tokensOf( text ) : [];
	return tokens.flatMap( ( { from, to, text: name }, index ) =>
		tokens[ index - 1 ]?.text.toLowerCase() === 'var(' &&
		name.startsWith( '--' )
			? {
					from,
					to,
					name,
					hasFallback: tokens[ index + 1 ]?.type === T.Comma,
				}
			: []
	);
}

/** A value with its variables put in, as far as `valueOf` knows them. */
export function substitute(
	value: string,
	valueOf: ( name: string ) => string | undefined,
	depth = 0
): string {
	const tokens = depth < 8 && /var\(/i.test( value ) ? tokensOf( value ) : [];
	const call = tokens.find( ( { text } ) => text.toLowerCase() === 'var(' );
	const [ name, comma, ...rest ] = tokens.filter(
		( { inside } ) => call && inside === call
	);
	const end = rest.at( -1 ) ?? comma;
	if ( ! call || ! name || ! end ) {
		return value;
	}
	const own =
		valueOf( name.text ) || value.slice( comma!.to, end.from ).trim();
	return own
		? value.slice( 0, call.from ) +
				substitute( own, valueOf, depth + 1 ) +
				substitute( value.slice( end.to ), valueOf, depth )
		: value;
}

/** The changes that rename a variable wherever it is a name. Comments and strings stay. */
export function renaming(
	css: string,
	name: string,
	insert: string
): Change[] {
	const changes: Change[] = [];
	tokenize( css, ( type, from, to ) => {
		if (
			type === T.Ident &&
			to - from === name.length &&
			css.startsWith( name, from ) &&
			css[ from - 1 ] !== '.'
		) {
			changes.push( { from, to, insert } );
		}
	} );
	return changes;
}
