/**
 * Mistakes inside calc() and its kin, which the grammar takes on trust.
 */
import { __ } from '@wordpress/i18n';
import { tokenTypes as T } from 'css-tree/tokenizer';
import type { Token } from '../css/tokens';
import { mending, replacing, type Mistake } from './mistake';
import { spacedUnitMessage } from './repairs';

const NUMERIC = [ T.Number, T.Dimension, T.Percentage ];

function isInMath( { inside }: Token ): boolean {
	if ( inside?.type === T.LeftParenthesis ) {
		return isInMath( inside );
	}
	return /^(?:calc|min|max|clamp)\($/i.test( inside?.text ?? '' );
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

/** `calc(100% - 20)` adds a bare number to a length. */
function bareTerm( token: Token, tokens: Token[] ): boolean {
	const siblings = tokens
		.filter( ( { inside } ) => inside === token.inside )
		.slice( 0, -1 );
	const isPlainSum = siblings.every(
		( each ) => NUMERIC.includes( each.type ) || isSign( each )
	);
	return (
		token.type === T.Number &&
		isPlainSum &&
		siblings.some(
			( { type } ) => type === T.Dimension || type === T.Percentage
		)
	);
}

export const missingPixels = ( number: Token ): Mistake =>
	replacing(
		'missing-unit',
		__( 'This number needs a unit.', 'kntnt-global-styles' ),
		number,
		`${ number.text }px`
	);

export function checkMath(
	value: string,
	tokens: Token[]
): Mistake | undefined {
	for ( const [ index, token ] of tokens.entries() ) {
		const before = tokens[ index - 1 ];
		if ( ! before || ! isInMath( token ) ) {
			continue;
		}
		const sign = crowdedSign( token, before, tokens[ index + 1 ] );
		if ( sign !== undefined ) {
			const mended = `${ value.slice( 0, sign ).trimEnd() } ${ value[ sign ] } ${ value.slice( sign + 1 ).trimStart() }`;
			return mending(
				'crowded-sign',
				__(
					'In a calculation, + and - need a space on both sides.',
					'kntnt-global-styles'
				),
				value,
				mended
			);
		}
		if (
			before.type === T.Number &&
			( token.type === T.Ident || token.text === '%' )
		) {
			return replacing(
				'spaced-unit',
				spacedUnitMessage(),
				{ from: before.from, to: token.to },
				before.text + token.text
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
	const bare = tokens.find(
		( token ) =>
			token.type === T.Number &&
			isInMath( token ) &&
			bareTerm( token, tokens )
	);
	return bare && missingPixels( bare );
}
