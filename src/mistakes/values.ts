import { __ } from '@wordpress/i18n';
import { T, tokensOf, type Token } from '../css/tokens';
import { sprintf } from '../wordpress/sprintf';
import { FUNCTIONS, PROPERTIES, UNITS, lexer, vocabularyOf } from './grammar';
import { checkAreas } from './areas';
import { checkMath, checkNegation, checkUnitless, missingPixels } from './math';
import {
	isPrefixed,
	mending,
	nearest,
	nearWords,
	replacing,
	whole,
	type Browser,
	type Mistake,
} from './mistake';
import {
	diagnose,
	misspelt,
	placesFor,
	spacedFunction,
	spacedUnit,
} from './repairs';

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
	const spacedCalls = placesFor( spacedFunction(), tokens ).filter(
		( { insert } ) => FUNCTIONS.has( insert.toLowerCase() )
	);
	if ( spacedCalls.length ) {
		return mending(
			'spaced-function',
			spacedFunction()[ 1 ],
			value,
			spacedCalls
		);
	}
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
	}
	const repair = spacedUnit( ( word ) =>
		/^(?:px|r?em|%|v[hw]|deg|ms|fr|pt)$/.test( word )
	);
	const spaced = placesFor( repair, tokens );
	return spaced.length
		? mending( repair[ 0 ], repair[ 1 ], value, spaced )
		: ( checkMath( value, tokens ) ??
				tokens
					.map( ( token ) => checkNegation( value, token, tokens ) )
					.find( Boolean ) );
}

/** The grammar takes any word for the name of a property. */
function checkPropertyNames(
	property: string,
	tokens: Token[],
	browser: Browser
): Mistake | undefined {
	const words = vocabularyOf( property );
	const stranger = tokens.find( ( { type, inside, text } ) => {
		const word = text.toLowerCase();
		const isKnown =
			words.has( word ) ||
			PROPERTIES.has( word ) ||
			word.startsWith( '--' ) ||
			isPrefixed( word );
		return (
			type === T.Ident &&
			! inside &&
			! isKnown &&
			! browser.supports( word, 'inherit' )
		);
	} );
	return (
		stranger &&
		misspelt(
			stranger,
			nearest(
				stranger.text,
				[ ...PROPERTIES, ...words ],
				( each ) => ! each.endsWith( '(' )
			)
		)
	);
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
			return misspelt( token, nearest( word, FUNCTIONS ) );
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
		const meant =
			isKeyword &&
			nearest( word, words, ( each ) => ! each.endsWith( '(' ) );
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

export function checkValue(
	property: string,
	value: string,
	browser: Browser
): Mistake | undefined {
	const namesProperties = /^(?:transition(?:-property)?|will-change)$/.test(
		property
	);
	if (
		! namesProperties &&
		! value.includes( '(' ) &&
		browser.supports( property, value )
	) {
		return undefined;
	}
	const tokens = tokensOf( value );
	return (
		checkGrammar( property, value, tokens, browser ) ??
		( namesProperties
			? checkPropertyNames( property, tokens, browser )
			: undefined ) ??
		( property.startsWith( 'grid' ) ? checkAreas( tokens ) : undefined )
	);
}

function checkGrammar(
	property: string,
	value: string,
	tokens: Token[],
	browser: Browser
): Mistake | undefined {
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
		return (
			checkAnyValue( value, tokens ) ??
			checkUnitless( value, tokens, fits )
		);
	}
	if (
		property === 'content' &&
		/^(?!--)[^"'\\(]+$/.test( value ) &&
		! nearWords( value, vocabularyOf( property ) ).length
	) {
		return replacing(
			'missing-quotes',
			__( 'Text needs quotes.', 'kntnt-global-styles' ),
			whole( value ),
			`"${ value }"`
		);
	}
	return (
		tokens
			.map( ( token ) => checkNegation( value, token, tokens ) )
			.find( Boolean ) ??
		diagnose( value, fits, vocabularyOf( property ) ) ??
		checkAnyValue( value, tokens ) ??
		doesNotFit( property, value )
	);
}
