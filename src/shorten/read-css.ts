/**
 * Finds the names in stylesheets, selectors and values.
 */
import { ident, string, url } from 'css-tree/utils';
import { readSheet, type Statement } from '../css/sheet';
import { T, tokensOf, type Token } from '../css/tokens';
import {
	frozen,
	keep,
	keepAll,
	kindIn,
	listed,
	moved,
	type Finding,
	type Kind,
	type Use,
} from './findings';
import { matchedBy, readUnknown } from './read-unknown';

type Source = Use[ 'source' ];

/** The preludes of these have no selector. */
const PLAIN_AT_RULE =
	/^@(?:-\w+-)?(?:media|supports|container|layer|import|charset|namespace|property|keyframes|font-[\w-]+|page|counter-style|starting-style|position-try|view-transition|function)$/;

/** In these, `.name` is no class of an element. */
const TAKES_OTHER_NAMES = /^(?:cue|view-transition-[\w-]+)\($/i;

const mention = (
	kind: Kind,
	name: string,
	source: Source,
	from: number,
	to: number
): Use => ( { type: 'use', kind, name, source, from, to } );

/** An address that refers to an element, here or in an SVG file of the site. Any other keeps its fragment. */
export function readReference( address: string, source: Source ): Finding[] {
	const [ , file, name ] =
		/^\s*((?!\/\/)[^#:]*\.svg(?:\?[^#]*)?)?#([\w-]+)\s*$/i.exec(
			address
		) ?? [];
	if ( name ) {
		const from = address.indexOf( '#', file?.length ) + 1;
		return [
			{
				...mention( 'id', name, source, from, from + name.length ),
				isInline: source === 'markup',
			},
		];
	}
	return readAddress( address );
}

/** An address that is followed. A script may read its query and its fragment. */
export function readAddress( address: string ): Finding[] {
	if ( /^\s*data:/i.test( address ) ) {
		return /^[^,]*(?:image|font)[^,]*;base64/i.test( address )
			? []
			: readUnknown( address, 'data' );
	}
	const [ , query = '', fragment = '' ] = /^[^?#]*([^#]*)(.*)/s.exec(
		address
	)!;

	return [
		...readUnknown( query, 'attribute' ),
		...readUnknown( fragment, 'link' ).map( ( each ) => ( {
			...each,
			kind: 'id' as const,
		} ) ),
	];
}

const valueOf = ( { type, text }: Token ): string => {
	if ( type === T.Url ) {
		return url.decode( text );
	}
	return type === T.String ? string.decode( text ) : ident.decode( text );
};

/** Reads what a string, a URL or a word holds. Where it has escapes, its names stay. */
function readInside(
	token: Token,
	read: ( value: string ) => Finding[]
): Finding[] {
	const value = valueOf( token );

	return token.text.includes( '\\' )
		? moved( frozen( read( value ), 'data' ), token.from )
		: moved(
				read( value ),
				token.from + Math.max( 0, token.text.lastIndexOf( value ) )
			);
}

/** `tokens` are those between its brackets. */
function readAttributeSelector( tokens: Token[], source: Source ): Finding[] {
	const equals = tokens.findIndex( ( { text } ) => text === '=' );
	const value = tokens[ equals + 1 ];
	if ( equals < 1 || ! value ) {
		return [];
	}

	const operator =
		tokens[ equals - 1 ]!.type === T.Delim
			? tokens[ equals - 1 ]!.text
			: '';
	const attribute = valueOf(
		tokens[ equals - 1 - operator.length ] ?? value
	);
	const kind = kindIn( attribute );
	// With a flag after the value, case may be ignored.
	if ( kind && /^~?$/.test( operator ) && value === tokens.at( -1 ) ) {
		return readInside( value, ( list ) => listed( list, kind, source ) );
	}

	return matchedBy(
		attribute,
		operator || '=',
		valueOf( value ),
		value.from
	);
}

export function readSelector(
	selector: string,
	source: Source = 'stylesheet'
): Finding[] {
	const tokens = /[.#[]|--/.test( selector ) ? tokensOf( selector ) : [];

	return tokens.flatMap( ( token, index ): Finding[] => {
		const { type, text, from, to, inside } = token;
		if ( inside?.type === T.LeftSquareBracket ) {
			return [];
		}
		if ( type === T.LeftSquareBracket ) {
			return readAttributeSelector(
				tokens.filter(
					( each ) => each.inside === token && each.text !== ']'
				),
				source
			);
		}
		// A short name would make `#1st` valid, and so bring a dropped rule to life.
		if ( type === T.Hash ) {
			const name = ident.decode( text.slice( 1 ) );
			return [
				/^#-?(?:\d|$)/.test( text )
					? keep( name, 'broken', from )
					: mention( 'id', name, source, from + 1, to ),
			];
		}
		if ( type !== T.Ident ) {
			return [];
		}

		const isClass = tokens[ index - 1 ]?.text === '.';
		if ( isClass && ! TAKES_OTHER_NAMES.test( inside?.text ?? '' ) ) {
			return [ mention( 'class', valueOf( token ), source, from, to ) ];
		}
		return text.startsWith( '--' )
			? [ keep( valueOf( token ), 'data', from ) ]
			: [];
	} );
}

/** Reads a declaration, a value or an at-rule's prelude. Every name with two hyphens counts as a variable. */
export function readValue(
	css: string,
	source: Source = 'stylesheet'
): Finding[] {
	const tokens = /--|\\|(?:url|attr|element)\(/i.test( css )
		? tokensOf( css )
		: [];
	const isCustom =
		tokens[ 1 ]?.text === ':' && valueOf( tokens[ 0 ]! ).startsWith( '--' );

	return tokens.flatMap( ( token, index ): Finding[] => {
		const { type, text, from, to, inside } = token;
		const around = inside?.text.toLowerCase() ?? '';
		const name =
			type === T.Ident || type === T.Function
				? valueOf( token ).replace( /\($/, '' )
				: '';

		if ( name.startsWith( '--' ) ) {
			const defines =
				( isCustom && index === 0 ) ||
				tokens[ 0 ]!.text === '@property' ||
				around !== 'var(';
			return [
				{
					...mention(
						'variable',
						name,
						source,
						from,
						to - Number( type === T.Function )
					),
					defines,
					isInline: source !== 'stylesheet',
				},
			];
		}
		if ( type === T.Url || ( type === T.String && around === 'url(' ) ) {
			return readInside( token, ( address ) =>
				readReference( address, source )
			);
		}
		if ( around === 'attr(' && kindIn( name ) ) {
			return [ keepAll( kindIn( name )!, 'selector', from ) ];
		}
		if ( around === 'attr(' && name.toLowerCase() === 'style' ) {
			return [ keepAll( 'variable', 'selector', from ) ];
		}

		// A script may read a custom property's value.
		const mayName =
			type === T.Hash || type === T.String || type === T.Ident;
		return mayName && ( isCustom || around.endsWith( 'element(' ) )
			? moved( readUnknown( text, 'data' ), from )
			: [];
	} );
}

function readStatement(
	{ kind, name, text }: Statement,
	source: Source
): Finding[] {
	if ( kind === 'rule' || name === '@scope' ) {
		return readSelector( text, source );
	}
	if ( name === '@import' ) {
		const address = tokensOf( text ).find(
			( { type } ) => type === T.Url || type === T.String
		);
		return address
			? [
					{ type: 'load', url: valueOf( address ), from: 0, to: 0 },
					...readAddress( valueOf( address ) ),
				]
			: [];
	}
	if ( name && ! PLAIN_AT_RULE.test( name ) ) {
		return readUnknown( text, 'data' );
	}
	return kind === 'comment' ? [] : readValue( text, source );
}

export function readCss(
	css: string,
	source: Source = 'stylesheet'
): Finding[] {
	const { statements, ending } = readSheet( css );
	const findings = statements.flatMap( ( each ) =>
		moved( readStatement( each, source ), each.from )
	);
	const isBroken =
		ending.closers.length ||
		ending.isInStatement ||
		statements.some( ( each ) => each.isBroken );

	return isBroken
		? [ ...frozen( findings, 'broken' ), ...readUnknown( css, 'broken' ) ]
		: findings;
}

/** Reads what a `style` attribute holds. */
export const readDeclarations = ( css: string, source: Source ): Finding[] =>
	moved( readCss( `a{${ css }}`, source ), -2 );
