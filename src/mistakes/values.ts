import { __, sprintf } from '@wordpress/i18n';
import { tokenTypes as T } from 'css-tree/tokenizer';
import { tokensOf, type Token } from '../css/tokens';
import { FUNCTIONS, UNITS, lexer, vocabularyOf } from './grammar';
import { checkMath, missingPixels } from './math';
import {
	isPrefixed,
	mending,
	nearest,
	replacing,
	whole,
	type Browser,
	type Mistake,
} from './mistake';
import { diagnose, misspelt, spacedUnitMessage } from './repairs';

/** Its result is not known until the page is styled, or the grammar cannot read its arguments. */
const SUBSTITUTION =
	/^(?:var|env|attr|if|inherit|calc-size|sibling-(?:index|count)|progress|random|--.*)\($/i;

/** These take names that authors make up. */
const TAKES_NAMES =
	/^(?:animation|transition|font|grid|container|counter|list-style|will-change|view-|page|content|color-scheme)/;

/** These take no number but 0 without a unit. */
const TAKES_LENGTHS =
	/^(?:margin|padding|inset|(?:row-|column-)?gap|border(?!-image)|outline|(?:box|text)-shadow|translate|background-(?:position|size))/;

const isBadHex = ( { type, text }: Token ): boolean =>
	type === T.Hash &&
	! /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test( text );

const badHex = ( token: Token ): Mistake =>
	replacing(
		'bad-hex',
		__(
			'A hex color has 3, 4, 6 or 8 digits, from 0 to 9 and a to f.',
			'kntnt-global-styles'
		),
		token
	);

/** What is wrong in any value, also one that is only known in part. */
function checkAnyValue( value: string, tokens: Token[] ): Mistake | undefined {
	for ( const [ index, token ] of tokens.entries() ) {
		const next = tokens[ index + 1 ];
		if (
			/^var\($/i.test( token.text ) &&
			! next?.text.startsWith( '--' )
		) {
			const name = next?.type === T.Ident ? next : undefined;
			return replacing(
				'variable-name',
				__(
					'A variable’s name starts with two hyphens.',
					'kntnt-global-styles'
				),
				name ?? token,
				name?.text.replace( /^-?/, '--' )
			);
		}
		if (
			token.type === T.Number &&
			/^(?:px|r?em|%|v[hw]|deg|ms|fr|pt)$/i.test( next?.text ?? '' )
		) {
			return replacing(
				'spaced-unit',
				spacedUnitMessage(),
				{ from: token.from, to: next!.to },
				token.text + next!.text
			);
		}
	}
	return checkMath( value, tokens );
}

/** Checks the words of a value that has a var(), which no grammar can match. */
function checkWords(
	property: string,
	tokens: Token[],
	browser: Browser
): Mistake | undefined {
	const words = vocabularyOf( property );
	for ( const token of tokens ) {
		const word = token.text.toLowerCase();
		if (
			isPrefixed( word ) ||
			word.startsWith( '--' ) ||
			words.has( word )
		) {
			continue;
		}
		if (
			token.type === T.Function &&
			! FUNCTIONS.has( word ) &&
			! /^(?:if|attr)\($/i.test( token.inside?.text ?? '' )
		) {
			return misspelt( token, nearest( word, FUNCTIONS )[ 0 ] );
		}
		if (
			isBadHex( token ) &&
			! /element\(/i.test( token.inside?.text ?? '' )
		) {
			return badHex( token );
		}
		const unit =
			token.type === T.Dimension &&
			word.replace( /^[-+.\d]+(?:e[-+]?\d+)?/, '' );
		if (
			unit &&
			! UNITS.has( unit ) &&
			! browser.supports( 'width', word )
		) {
			return misspelt( token );
		}
		if (
			token.type === T.Number &&
			! token.inside &&
			Number( word ) !== 0 &&
			TAKES_LENGTHS.test( property )
		) {
			return missingPixels( token );
		}
		// A keyword may be newer than the grammar, so only a near miss counts.
		const isKeyword =
			token.type === T.Ident &&
			! token.inside &&
			! TAKES_NAMES.test( property );
		const meant = isKeyword && nearest( word, words )[ 0 ];
		if ( meant && ! browser.supports( property, word ) ) {
			return misspelt( token, meant );
		}
	}
}

export function checkCustomValue( value: string ): Mistake | undefined {
	const tokens = tokensOf( value );
	const isMeantAsColour =
		/^#[\da-f]+$/i.test( value ) && isBadHex( tokens[ 0 ]! );
	return isMeantAsColour
		? badHex( tokens[ 0 ]! )
		: checkAnyValue( value, tokens );
}

export function doesNotFit( name: string, value: string ): Mistake {
	const hex = tokensOf( value ).find( isBadHex );
	const message = sprintf(
		/* translators: %s: a CSS property, such as "color". */
		__( 'This is not a value that “%s” takes.', 'kntnt-global-styles' ),
		name
	);
	return hex ? badHex( hex ) : replacing( 'misfit', message, whole( value ) );
}

/** Rows of different lengths fit the grammar, but void the declaration. */
function checkAreas( value: string, tokens: Token[] ): Mistake | undefined {
	const rows = tokens.filter( ( { type } ) => type === T.String );
	const lengths = rows.map(
		( { text } ) => text.slice( 1, -1 ).match( /\.+|[^\s.]+/g )?.length
	);
	return new Set( lengths ).size > 1
		? replacing(
				'misfit',
				__(
					'Each row of a grid must have as many areas as the others.',
					'kntnt-global-styles'
				),
				whole( value )
			)
		: undefined;
}

export function checkValue(
	property: string,
	value: string,
	browser: Browser
): Mistake | undefined {
	const isPlain = ! value.includes( '(' );
	if ( isPlain && browser.supports( property, value ) ) {
		return undefined;
	}
	const tokens = tokensOf( value );
	if ( tokens.some( ( { text } ) => SUBSTITUTION.test( text ) ) ) {
		return (
			checkAnyValue( value, tokens ) ??
			checkWords( property, tokens, browser )
		);
	}
	const fits = ( text: string ): boolean =>
		browser.supports( property, text ) ||
		( /var\(/i.test( text ) &&
			! checkAnyValue( text, tokensOf( text ) ) ) ||
		( !! lexer.properties[ property ] &&
			! lexer.matchProperty( property, text ).error );
	if (
		browser.supports( property, value ) ||
		tokens.some( ( { text } ) => isPrefixed( text ) ) ||
		/^(?:progid:|alpha\()/i.test( value )
	) {
		return undefined;
	}
	if ( fits( value ) ) {
		return property.startsWith( 'grid' )
			? checkAreas( value, tokens )
			: checkMath( value, tokens );
	}
	if (
		property === 'content' &&
		/^[^"'\\(]+$/.test( value ) &&
		! nearest( value, vocabularyOf( property ) ).length
	) {
		return mending(
			'missing-quotes',
			__( 'Text needs quotes.', 'kntnt-global-styles' ),
			value,
			`"${ value }"`
		);
	}
	return (
		diagnose( value, fits, vocabularyOf( property ) ) ??
		checkAnyValue( value, tokens ) ??
		doesNotFit( property, value )
	);
}
