/**
 * The conditions of `@media`, `@container` and `@supports`.
 */
import { __ } from '@wordpress/i18n';
import { T, tokensOf, type Token } from '../css/tokens';
import { sprintf } from '../wordpress/sprintf';
import { descriptorsOf, fitsSyntax } from './grammar';
import {
	isPrefixed,
	findSlip,
	strayPunctuation,
	type Slip,
	moved,
	nearest,
	replacing,
	whole,
	type Browser,
	type Mistake,
} from './mistake';
import { diagnose } from './repairs';
import { doesNotFit } from './values';

const MEDIA_WORDS = 'all screen print and not only or'.split( ' ' );
const OLD_MEDIA_TYPES =
	'speech aural braille embossed handheld projection tty tv'.split( ' ' );

/** These are conditions by themselves. */
const QUERY_FUNCTION =
	/^(?:style|scroll-state|anchored|selector|font-tech|font-format|at-rule)\(/i;

/** Outlines of conditions, in which § stands for what is in parentheses. */
const LOGIC = '(?:not §|§(?:(?: and §)*|(?: or §)*))';
const SHAPES: Record< string, RegExp > = {
	'@media': new RegExp(
		`^(?:${ LOGIC }|(?:not |only )?(?!and|not|only|or\\b)\\w+(?: and (?:not §|§(?: and §)*))?)$`
	),
	'@container': new RegExp( `^(?:(?:[^\\s§]+ )?${ LOGIC }|[\\w-]+)$` ),
	'@supports': new RegExp( `^${ LOGIC }$` ),
};

function featureNames( atRule: string ): string[] {
	return descriptorsOf( atRule ).flatMap( ( { name, type } ) =>
		type === 'range' ? [ name, `min-${ name }`, `max-${ name }` ] : name
	);
}

function checkFeatureValue(
	atRule: string,
	name: string,
	value: string
): Mistake | undefined {
	if ( /var\(/i.test( value ) ) {
		return atRule === '@media'
			? replacing(
					'misfit',
					__(
						'A media query cannot use variables.',
						'kntnt-global-styles'
					),
					whole( value )
				)
			: undefined;
	}
	const { syntax = '<any>' } =
		descriptorsOf( atRule ).find(
			( each ) => each.name === name.replace( /^m(?:in|ax)-/, '' )
		) ?? {};
	const fits = ( text: string ): boolean => fitsSyntax( syntax, text );
	const words = new Set( syntax.match( /(?<![<\w-])[a-z][\w-]*/g ) );
	return fits( value )
		? undefined
		: ( diagnose( value, fits, words ) ?? doesNotFit( name, value ) );
}

/** Checks what is inside one pair of parentheses, such as `max-width: 600px` or `1px < width`. */
function checkFeature( atRule: string, text: string ): Mistake | undefined {
	const slip = findSlip(
		text,
		[
			[
				'stray-punctuation',
				strayPunctuation(),
				/[;,]\s*$|=([<>])/g,
				( [ , sign ] ) => ( sign ? `${ sign }=` : '' ),
			],
			[
				'missing-colon',
				__( 'A colon must follow the feature.', 'kntnt-global-styles' ),
				/(?<=^\s*[a-z-]+)(?:\s+(?=[\w.])|(?<=m(?:in|ax)-[a-z-]+)\s*=\s*)(?!.*:)/gi,
				() => ': ',
			],
		],
		() => true
	);
	if ( slip ) {
		return slip;
	}
	const parts = [ ...text.matchAll( /[^:<>=\s](?:[^:<>=]*[^:<>=\s])?/g ) ];
	const named = text.includes( ':' )
		? parts[ 0 ]
		: parts.find( ( [ part ] ) => /^[a-z-]+$/i.test( part ) );
	if ( ! named || ( parts.length < 2 && /[:<>=]/.test( text ) ) ) {
		return replacing(
			'bad-condition',
			__( 'This needs a feature and a value.', 'kntnt-global-styles' ),
			whole( text )
		);
	}
	const name = named[ 0 ].toLowerCase();
	if ( isPrefixed( name ) || name.startsWith( '--' ) ) {
		return undefined;
	}
	if ( ! featureNames( atRule ).includes( name ) ) {
		return replacing(
			'unknown-feature',
			sprintf(
				/* translators: 1: a word, 2: "@media" or "@container". */
				__(
					'“%1$s” is nothing that %2$s can ask about.',
					'kntnt-global-styles'
				),
				named[ 0 ],
				atRule
			),
			{ from: named.index, to: named.index + name.length },
			nearest( name, featureNames( atRule ) )
		);
	}
	if ( /^m(?:in|ax)-/.test( name ) && ! text.includes( ':' ) ) {
		return replacing(
			'bad-condition',
			__(
				'A feature with min- or max- takes a colon and a value.',
				'kntnt-global-styles'
			),
			whole( text )
		);
	}
	for ( const part of parts.filter( ( each ) => each !== named ) ) {
		const mistake = checkFeatureValue( atRule, name, part[ 0 ] );
		if ( mistake ) {
			return moved( mistake, part.index );
		}
	}
}

function hasShape( atRule: string, condition: string ): boolean {
	const outline = tokensOf( condition )
		.filter( ( { inside } ) => ! inside )
		.map( ( { type, text } ) => {
			const isGroup =
				type === T.LeftParenthesis ||
				( type === T.Function &&
					atRule !== '@media' &&
					! /^(?:and|or|not)\(/i.test( text ) );
			return isGroup ? '§' : text.toLowerCase();
		} );
	const queries =
		atRule === '@supports'
			? [ outline.join( ' ' ) ]
			: outline.join( ' ' ).split( ',' );
	return queries.every( ( query ) => SHAPES[ atRule ]!.test( query.trim() ) );
}

function whyMisshapen( atRule: string, condition: string ): Mistake {
	const slips: Slip[] = [
		[
			'spaced-keyword',
			__(
				'“and”, “or” and “not” need a space before the parenthesis.',
				'kntnt-global-styles'
			),
			/\b(and|or|not)\(/gi,
			( [ , word ] ) => `${ word } (`,
		],
		[
			'missing-and',
			__( '“and” is missing between these.', 'kntnt-global-styles' ),
			/(?<=\)|\b(?:screen|print|all))\s*(?:&&?\s*)?(?=\()/gi,
			() => ' and ',
		],
		[
			'missing-parentheses',
			__( 'A feature must stand in parentheses.', 'kntnt-global-styles' ),
			/(?<![(\w-])[a-z-]+\s*[:<>]=?\s*[^\s,()]+/gi,
			( [ feature ] ) => `(${ feature })`,
		],
		[
			'stray-punctuation',
			strayPunctuation(),
			/\s*(?:[,:]|\band)$/gi,
			() => '',
		],
	];
	const message = __(
		'This is not a valid condition, so its rules never apply.',
		'kntnt-global-styles'
	);
	return (
		findSlip( condition, slips, ( mended ) =>
			hasShape( atRule, mended )
		) ?? replacing( 'bad-condition', message, whole( condition ) )
	);
}

const isInFunction = ( { inside }: Token ): boolean =>
	!! inside && ( inside.type === T.Function || isInFunction( inside ) );

/** The innermost parentheses, outside functions such as style(). */
function featuresIn( tokens: Token[] ): { from: number; to: number }[] {
	const holdsCondition = ( group: Token ): boolean =>
		tokens.some(
			( { inside, type, text } ) =>
				inside === group &&
				( type === T.LeftParenthesis || QUERY_FUNCTION.test( text ) )
		);
	return tokens
		.filter(
			( token ) =>
				token.type === T.LeftParenthesis &&
				! isInFunction( token ) &&
				! holdsCondition( token )
		)
		.map( ( group ) => ( {
			from: group.to,
			to: tokens.findLast( ( { inside } ) => inside === group )!.from,
		} ) );
}

export function checkCondition(
	atRule: string,
	condition: string,
	browser: Browser
): Mistake[] {
	const tokens = tokensOf( condition );
	const stranger = tokens.find(
		( { type, text, inside }, index ) =>
			atRule === '@media' &&
			type === T.Ident &&
			! inside &&
			! /^[:<>]/.test( tokens[ index + 1 ]?.text ?? '' ) &&
			! /^[:<>]/.test( tokens[ index - 1 ]?.text ?? '' ) &&
			! [ ...MEDIA_WORDS, ...OLD_MEDIA_TYPES ].includes(
				text.toLowerCase()
			)
	);
	if ( stranger ) {
		const message = sprintf(
			/* translators: %s: a word. */
			__( '“%s” is not a media type.', 'kntnt-global-styles' ),
			stranger.text
		);
		return [
			replacing(
				'unknown-feature',
				message,
				stranger,
				nearest( stranger.text, MEDIA_WORDS )
			),
		];
	}
	if ( ! hasShape( atRule, condition ) ) {
		return [ whyMisshapen( atRule, condition ) ];
	}
	return featuresIn( tokens ).flatMap( ( { from, to } ) => {
		const text = condition.slice( from, to );
		if ( atRule === '@supports' ) {
			// Unknown properties are what it is there to ask about.
			return text.includes( ':' )
				? []
				: replacing(
						'missing-colon',
						__(
							'A colon must follow the property.',
							'kntnt-global-styles'
						),
						{ from, to }
					);
		}
		const mistake = checkFeature( atRule, text );
		const isAcquitted =
			! mistake ||
			( atRule === '@media' && browser.knowsMedia( `(${ text })` ) );
		return isAcquitted ? [] : moved( mistake, from );
	} );
}
