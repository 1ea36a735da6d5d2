/**
 * Finds out why a value does not fit, by trying the usual slips until one makes it fit.
 */
import { __ } from '@wordpress/i18n';
import { applyChanges, type Change } from '../css/changes';
import { T, tokensOf, type Token } from '../css/tokens';
import { sprintf } from '../wordpress/sprintf';
import { UNITS } from './grammar';
import {
	mending,
	nearest,
	replacing,
	strayPunctuation,
	type Mistake,
} from './mistake';

/** What a slip would be mended with, if one starts at a token. */
type Mend = (
	token: Token,
	next?: Token,
	third?: Token,
	previous?: Token
) => Change | false | undefined;

export type Repair = [ kind: string, message: string, mend: Mend ];

/** With more places to choose among, a slip is mended in all or none. */
const MOST_CHOICES = 6;

const over = ( first: Token, last: Token, insert: string ): Change => ( {
	from: first.from,
	to: last.to,
	insert,
} );

const joined = ( first: Token, second: Token ): Change | false =>
	first.to < second.from && over( first, second, first.text + second.text );

/** Bare numbers that look as if they lack a unit. A fraction could as well be in `rem` as in `px`. */
const adding =
	( unit: string, number: RegExp, within?: RegExp ): Mend =>
	( token ) =>
		token.type === T.Number &&
		number.test( token.text ) &&
		( within ? within.test( token.inside?.text ?? '' ) : ! token.inside ) &&
		over( token, token, token.text + unit );

export const missingUnitMessage = (): string =>
	__( 'This number needs a unit.', 'kntnt-global-styles' );

export const spacedUnit = ( isUnit: ( word: string ) => boolean ): Repair => [
	'spaced-unit',
	__(
		'A number and its unit must have no space between them.',
		'kntnt-global-styles'
	),
	( token, next ) =>
		token.type === T.Number &&
		next &&
		isUnit( next.text.toLowerCase() ) &&
		joined( token, next ),
];

export const spacedFunction = (): Repair => [
	'spaced-function',
	__(
		'A function must have no space before its parenthesis.',
		'kntnt-global-styles'
	),
	( token, next ) =>
		token.type === T.Ident && next?.text === '(' && joined( token, next ),
];

export const decimalComma = (): Repair => [
	'decimal-comma',
	__( 'Decimals take a point, not a comma.', 'kntnt-global-styles' ),
	( token, comma, rest ) =>
		/^[-+]?\d+$/.test( token.text ) &&
		comma?.text === ',' &&
		rest?.from === token.to + 1 &&
		/^\d+(?![\d.])/.test( rest.text ) &&
		over( token, rest, `${ token.text }.${ rest.text }` ),
];

const repairs = (): Repair[] => [
	spacedUnit( ( word ) => word === '%' || UNITS.has( word ) ),
	[
		'spaced-sign',
		__( 'A sign must have no space after it.', 'kntnt-global-styles' ),
		( token, next ) =>
			/^[#-]$/.test( token.text ) && next && joined( token, next ),
	],
	spacedFunction(),
	[
		'bare-variable',
		__( 'A variable is used through var().', 'kntnt-global-styles' ),
		( token, _next, _third, previous ) =>
			/^--./.test( token.text ) &&
			token.type === T.Ident &&
			! /^(?:var)?\($/i.test( previous?.text ?? '' ) &&
			over( token, token, `var(${ token.text })` ),
	],
	decimalComma(),
	[
		'missing-hash',
		__( 'A hex color starts with #.', 'kntnt-global-styles' ),
		( token ) =>
			/^(?:[\da-f]{6}|(?=\d*[a-f])[\da-f]{3}|000)$/i.test( token.text ) &&
			over( token, token, `#${ token.text }` ),
	],
	...[
		adding( 'px', /^-?[1-9]\d*$/, /^(?:|translate[xyz]?\(|blur\()$/i ),
		adding( 's', /^(?:\d?\.\d+|[1-9])$/ ),
		adding( 'ms', /^[1-9]\d{2,}$/ ),
		adding( 'deg', /[1-9]/, /^(?:rotate[xyz]?|skew[xy]?|.*gradient)\($/i ),
	].map( ( mend ): Repair => [ 'missing-unit', missingUnitMessage(), mend ] ),
	[
		'missing-comma',
		__( 'These values are parted by a comma.', 'kntnt-global-styles' ),
		( token, next, _third, previous ) =>
			token.inside === previous &&
			/^(?:translate|scale|skew|repeat|minmax)\($/i.test(
				previous?.text ?? ''
			) &&
			next?.inside === token.inside &&
			over( token, token, `${ token.text },` ),
	],
	[
		'needless-unit',
		__( 'This number takes no unit.', 'kntnt-global-styles' ),
		( token, next, _third, previous ) =>
			! previous &&
			! next &&
			/\d(?:px|r?em)$/i.test( token.text ) &&
			over( token, token, token.text.replace( /[a-z]+$/i, '' ) ),
	],
	[
		'needless-quotes',
		__( 'This value takes no quotes.', 'kntnt-global-styles' ),
		( token, next, _third, previous ) =>
			! previous &&
			! next &&
			/^["'][^"';{}]+["']$/.test( token.text ) &&
			over( token, token, token.text.slice( 1, -1 ) ),
	],
	[
		'stray-punctuation',
		strayPunctuation(),
		( token, next, _third, previous ) =>
			/^[:=,.#]$/.test( token.text ) &&
			( ! previous ||
				! next ||
				next.text === ')' ||
				next.text[ 0 ] === token.text ) && {
				from: token.from,
				to: previous ? token.to : ( next?.from ?? token.to ),
				insert: '',
			},
	],
	[
		'stray-punctuation',
		__(
			'These values are parted by spaces, not commas.',
			'kntnt-global-styles'
		),
		( token, next ) =>
			token.text === ',' &&
			! token.inside &&
			next &&
			over( token, token, token.to < next.from ? '' : ' ' ),
	],
];

/** The places in a value where a slip may be, none inside another. */
export function placesFor( [ , , mend ]: Repair, tokens: Token[] ): Change[] {
	const changes: Change[] = [];
	tokens.forEach( ( token, index ) => {
		const change = mend(
			token,
			tokens[ index + 1 ],
			tokens[ index + 2 ],
			tokens[ index - 1 ]
		);
		if ( change && change.from >= ( changes.at( -1 )?.to ?? 0 ) ) {
			changes.push( change );
		}
	} );
	return changes;
}

/** The smallest choices among some changes that `fit`. In `font: 16/1.5` only the size lacks a unit. */
function fewest(
	changes: Change[],
	fits: ( some: Change[] ) => boolean
): Change[][] {
	const choices =
		changes.length > MOST_CHOICES
			? [ changes ]
			: changes.reduce< Change[][] >(
					( all, change ) =>
						all.flatMap( ( some ) => [
							some,
							[ ...some, change ],
						] ),
					[ [] ]
				);
	for ( let size = 1; size <= changes.length; size++ ) {
		const fitting = choices.filter(
			( some ) => some.length === size && fits( some )
		);
		if ( fitting.length ) {
			return fitting;
		}
	}
	return [];
}

/** `meant` is the whole token as it should be. A function's parenthesis stays as it is. */
export function misspelt( token: Token, meant?: string ): Mistake {
	const isFunction = token.type === T.Function;
	return replacing(
		'misspelt-value',
		sprintf(
			/* translators: %s: a word in a CSS value. */
			__( '“%s” is unknown here.', 'kntnt-global-styles' ),
			token.text + ( isFunction ? ')' : '' )
		),
		{ from: token.from, to: token.to - Number( isFunction ) },
		isFunction ? meant?.slice( 0, -1 ) : meant
	);
}

function meantBy(
	token: Token,
	words: Set< string >,
	fits: ( insert: string ) => boolean
): string | undefined {
	if ( token.type === T.Dimension ) {
		const [ , number, unit = '' ] =
			/^([-+.\d]+)(.*)$/.exec( token.text ) ?? [];
		const isFitting = ( each: string ): boolean => fits( number + each );
		const meant = UNITS.has( unit.toLowerCase() )
			? undefined
			: ( nearest( unit, [ 'px', 'rem', 'em' ], isFitting ) ??
				nearest( unit, UNITS, isFitting ) );
		return meant && number + meant;
	}
	return token.type === T.Ident || token.type === T.Function
		? nearest(
				token.text,
				words,
				( each ) =>
					each.endsWith( '(' ) === token.text.endsWith( '(' ) &&
					fits( each )
			)
		: undefined;
}

/** The slip that keeps a value from fitting, if it is a usual one. `words` are those that it may hold. */
export function diagnose(
	value: string,
	fits: ( value: string ) => boolean,
	words: Set< string >
): Mistake | undefined {
	const tokens = tokensOf( value );
	const fitsWith = ( changes: Change[] ): boolean =>
		fits( applyChanges( value, changes ) );
	for ( const repair of repairs() ) {
		const [ changes, rival ] = fewest(
			placesFor( repair, tokens ),
			fitsWith
		);
		if ( changes ) {
			const mistake = mending( repair[ 0 ], repair[ 1 ], value, changes );
			return rival ? { ...mistake, fix: undefined } : mistake;
		}
	}
	for ( const token of tokens.filter(
		( { text } ) => ! words.has( text.toLowerCase() )
	) ) {
		const meant = meantBy( token, words, ( insert ) =>
			fitsWith( [ { ...token, insert } ] )
		);
		if ( meant ) {
			return misspelt( token, meant );
		}
	}
}
