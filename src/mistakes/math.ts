/**
 * Mistakes inside calc() and its kin, which the grammar takes on trust.
 */
import { __ } from '@wordpress/i18n';
import { applyChanges } from '../css/changes';
import { T, insideOf, type Token } from '../css/tokens';
import { mending, replacing, strayPunctuation, type Mistake } from './mistake';
import { decimalComma, missingUnitMessage, placesFor } from './repairs';

const NUMERIC = [ T.Number, T.Dimension, T.Percentage ];

const MATH = /^(?:calc|min|max|clamp)\($/i;

function isInMath( { inside }: Token ): boolean {
	return inside?.type === T.LeftParenthesis
		? isInMath( inside )
		: MATH.test( inside?.text ?? '' );
}

const endsOperand = ( { type }: Token ): boolean =>
	NUMERIC.includes( type ) || type === T.RightParenthesis;
const isSign = ( token?: Token ): boolean =>
	token?.text === '+' || token?.text === '-';

/** The place of a + or - that lacks a space on either side. */
function crowdedSign(
	token: Token,
	before: Token,
	after?: Token
): number | undefined {
	if ( isSign( token ) ) {
		const isCrowded = before.to === token.from || after?.from === token.to;
		return isCrowded && endsOperand( before ) ? token.from : undefined;
	}
	if ( endsOperand( before ) && /^(?:\+|-(?!-))/.test( token.text ) ) {
		return token.from;
	}
	// `1px-2px` is read as one number with an odd unit.
	const inUnit =
		token.type === T.Dimension
			? token.text.search( /(?<=[a-z]{2})-/i )
			: -1;
	return inUnit < 0 ? undefined : token.from + inUnit;
}

export const missingPixels = ( number: Token ): Mistake =>
	replacing(
		'missing-unit',
		missingUnitMessage(),
		number,
		/^-?\d+$/.test( number.text ) ? `${ number.text }px` : undefined
	);

/** What is wrong between two tokens of a calculation. */
function checkPair(
	value: string,
	before: Token,
	token: Token,
	after?: Token
): Mistake | undefined {
	const at = crowdedSign( token, before, after );
	if ( at !== undefined ) {
		const space = ( beside: number ): string =>
			/\s/.test( value[ beside ] ?? '' ) ? '' : ' ';
		return mending(
			'crowded-sign',
			__(
				'In a calculation, + and - need a space on both sides.',
				'kntnt-global-styles'
			),
			value,
			[
				{
					from: at,
					to: at + 1,
					insert: space( at - 1 ) + value[ at ] + space( at + 1 ),
				},
			]
		);
	}
	if (
		endsOperand( before ) &&
		NUMERIC.includes( token.type ) &&
		before.inside === token.inside
	) {
		return replacing(
			'missing-operator',
			__(
				'An operator or a comma is missing between these.',
				'kntnt-global-styles'
			),
			{ from: before.from, to: token.to }
		);
	}
}

/** Checks the terms of one function or bracket together. `calc(100% - 20)` adds a bare number to a length. */
function checkTerms(
	value: string,
	opener: Token,
	terms: Token[]
): Mistake | undefined {
	const commas = terms.filter( ( { text } ) => text === ',' );
	const mostCommas =
		{ 'clamp(': 2, 'min(': Infinity, 'max(': Infinity }[
			opener.text.toLowerCase()
		] ?? 0;
	const isFactor = ( index: number ): boolean =>
		[ terms[ index - 1 ], terms[ index + 1 ] ].some(
			( each ) => each?.text === '*' || each?.text === '/'
		);
	const summed = terms.filter( ( _, index ) => ! isFactor( index ) );
	const hasUnits = summed.some(
		( { type } ) => type === T.Dimension || type === T.Percentage
	);
	const bare = hasUnits
		? summed.find( ( { type } ) => type === T.Number )
		: undefined;
	if ( commas.length <= mostCommas && ! bare ) {
		return undefined;
	}
	const repair = decimalComma();
	const decimals = placesFor( repair, terms );
	if (
		decimals.length &&
		( mostCommas === Infinity ||
			commas.length - decimals.length === mostCommas )
	) {
		return mending( repair[ 0 ], repair[ 1 ], value, decimals );
	}
	return commas.length > mostCommas
		? replacing(
				'stray-punctuation',
				strayPunctuation(),
				commas[ mostCommas ]!
			)
		: missingPixels( bare! );
}

export function checkMath(
	value: string,
	tokens: Token[]
): Mistake | undefined {
	for ( const [ index, token ] of tokens.entries() ) {
		const mistake =
			isInMath( token ) &&
			checkPair(
				value,
				tokens[ index - 1 ]!,
				token,
				tokens[ index + 1 ]
			);
		if ( mistake ) {
			return mistake;
		}
	}
	const inMath = tokens.filter( isInMath );
	for ( const opener of new Set( inMath.map( ( { inside } ) => inside! ) ) ) {
		const mistake = checkTerms( value, opener, insideOf( opener, inMath ) );
		if ( mistake ) {
			return mistake;
		}
	}
}

/** A calculation of numbers alone gives a number, which the grammar would let pass for a length or an angle. */
export function checkUnitless(
	value: string,
	tokens: Token[],
	fits: ( value: string ) => boolean
): Mistake | undefined {
	for ( const call of tokens.filter(
		( each ) => MATH.test( each.text ) && ! isInMath( each )
	) ) {
		const range = {
			from: call.from,
			to: insideOf( call, tokens ).at( -1 )!.to,
		};
		const terms = tokens.filter(
			( { from } ) => from > range.from && from < range.to
		);
		const isNumber = terms.every(
			( { type, text } ) =>
				type === T.Number ||
				/^[-+*/(),]$/.test( text ) ||
				MATH.test( text )
		);
		if (
			isNumber &&
			! fits( applyChanges( value, [ { ...range, insert: '1' } ] ) )
		) {
			const isLength =
				terms.length === 2 &&
				fits( applyChanges( value, [ { ...range, insert: '1px' } ] ) );
			return isLength
				? missingPixels( terms[ 0 ]! )
				: replacing( 'missing-unit', missingUnitMessage(), range );
		}
	}
}

/** `-var(--a)` is the name of a function that does not exist. */
export function checkNegation(
	value: string,
	call: Token,
	tokens: Token[]
): Mistake | undefined {
	const closer =
		/^-(?:var|env|calc|min|max|clamp)\($/i.test( call.text ) &&
		insideOf( call, tokens ).at( -1 );
	return closer
		? mending(
				'negated-function',
				__(
					'A minus cannot stand before a function. Multiply by -1 instead.',
					'kntnt-global-styles'
				),
				value,
				[
					{
						from: call.from,
						to: call.from + 1,
						insert: 'calc(-1 * ',
					},
					{ from: closer.to, to: closer.to, insert: ')' },
				]
			)
		: undefined;
}
