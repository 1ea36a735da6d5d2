/**
 * Finds out why a value does not fit, by trying the usual slips until one makes it fit.
 */
import { __, sprintf } from '@wordpress/i18n';
import { tokenTypes as T } from 'css-tree/tokenizer';
import { applyChanges } from '../css/difference';
import { tokensOf, type Token } from '../css/tokens';
import { UNITS } from './grammar';
import {
	didYouMean,
	mending,
	nearest,
	replacing,
	type Mistake,
} from './mistake';

type Repair = [
	kind: string,
	message: string,
	pattern: RegExp,
	replacement: string,
];

export const spacedUnitMessage = (): string =>
	__(
		'A number and its unit must have no space between them.',
		'kntnt-global-styles'
	);

/** Numbers without a unit, and the unit that each may lack. A small time is meant in seconds. */
const BARE_NUMBERS: [ RegExp, string ][] = [
	[
		/(?<![\w#.]|\([^()]*,\s*)(?=[\d.]*[1-9])[\d.]+(?![\w.%]|[^()]*\))/g,
		'px',
	],
	[ /(?<![\w#.-])(?:\d?\.\d+|[1-9])(?![\w.%]|[^()]*\))/g, 's' ],
	[ /(?<![\w#.-])[1-9]\d{2,}(?![\w.%]|[^()]*\))/g, 'ms' ],
	[
		/(?<=(?:rotate[xyz]?|skew[xy]?|gradient)\(\s*)-?[\d.]+(?![\w.%])/gi,
		'deg',
	],
	[
		/(?<=(?:translate[xyz]?|blur)\((?:[^()]*,)?\s*)-?(?=[\d.]*[1-9])[\d.]+(?![\w.%])/gi,
		'px',
	],
];

const repairs = (): Repair[] => [
	[
		'spaced-unit',
		spacedUnitMessage(),
		/(\d)\s+([a-z]{1,5}\b(?<!auto|span|none)|%)/gi,
		'$1$2',
	],
	[
		'spaced-sign',
		__( 'A sign must have no space after it.', 'kntnt-global-styles' ),
		/(?<=^|[\s(,])([#-])\s+(?=[\w.])/g,
		'$1',
	],
	[
		'spaced-function',
		__(
			'A function must have no space before its parenthesis.',
			'kntnt-global-styles'
		),
		/([a-z])\s+\(/gi,
		'$1(',
	],
	[
		'bare-variable',
		__( 'A variable is used through var().', 'kntnt-global-styles' ),
		/(?<![\w(-])--[\w-]+/g,
		'var($&)',
	],
	[
		'decimal-comma',
		__( 'Decimals take a point, not a comma.', 'kntnt-global-styles' ),
		/(\d),(\d+)(?![\d,])/g,
		'$1.$2',
	],
	[
		'missing-hash',
		__( 'A hex color starts with #.', 'kntnt-global-styles' ),
		/(?<![\w#.-])(?:[\da-f]{6}|(?=\d*[a-f])[\da-f]{3}|000)(?![\w.%-])/gi,
		'#$&',
	],
	...BARE_NUMBERS.map( ( [ pattern, unit ] ): Repair => [
		'missing-unit',
		__( 'This number needs a unit.', 'kntnt-global-styles' ),
		pattern,
		`$&${ unit }`,
	] ),
	[
		'missing-comma',
		__( 'These values are parted by a comma.', 'kntnt-global-styles' ),
		/(?<=(?:translate|scale|skew|repeat|minmax)\([^\s(),]+)(?=\s+[^\s),])/gi,
		',',
	],
	[
		'needless-unit',
		__( 'This number takes no unit.', 'kntnt-global-styles' ),
		/^([\d.-]+)(?:px|r?em)$/gi,
		'$1',
	],
	[
		'needless-quotes',
		__( 'This value takes no quotes.', 'kntnt-global-styles' ),
		/^["']([^"']+)["']$/g,
		'$1',
	],
	[
		'stray-punctuation',
		__( 'This punctuation does not belong here.', 'kntnt-global-styles' ),
		/^[:=,]\s*|\s*[,:.]$|(?<=#)#|(?<=,)\s*,|,\s*(?=\))/g,
		'',
	],
	[
		'stray-punctuation',
		__(
			'These values are parted by spaces, not commas.',
			'kntnt-global-styles'
		),
		/\s*,\s*(?![^()]*\))/g,
		' ',
	],
];

function wordRepairs( token: Token, words: Iterable< string > ): string[] {
	if ( token.type === T.Dimension ) {
		const [ , number, unit = '' ] =
			/^([-+.\d]+)(.*)$/.exec( token.text ) ?? [];
		const usual = [ 'px', 'rem', 'em' ];
		return UNITS.has( unit.toLowerCase() )
			? []
			: nearest( unit, new Set( [ ...usual, ...UNITS ] ) ).map(
					( each ) => number + each
				);
	}
	return token.type === T.Ident || token.type === T.Function
		? nearest( token.text, words )
		: [];
}

export const misspelt = ( token: Token, mended?: string ): Mistake =>
	replacing(
		'misspelt-value',
		sprintf(
			/* translators: %s: a word in a CSS value. */
			__( '“%s” is unknown here.', 'kntnt-global-styles' ),
			token.text.replace( /\($/, '()' )
		),
		token,
		mended,
		didYouMean( mended?.replace( /\($/, '()' ) ?? '' )
	);

/** The slip that keeps a value from fitting, if it is a usual one. `words` are those that it may hold. */
export function diagnose(
	value: string,
	fits: ( value: string ) => boolean,
	words: Set< string >
): Mistake | undefined {
	for ( const [ kind, message, pattern, replacement ] of repairs() ) {
		const mended = value.replace( pattern, replacement );
		if ( mended !== value && fits( mended ) ) {
			return mending( kind, message, value, mended );
		}
	}
	const strangers = tokensOf( value ).filter(
		( { text } ) => ! words.has( text.toLowerCase() )
	);
	for ( const token of strangers ) {
		const mended = wordRepairs( token, words ).find( ( insert ) =>
			fits( applyChanges( value, [ { ...token, insert } ] ) )
		);
		if ( mended ) {
			return misspelt( token, mended );
		}
	}
}
