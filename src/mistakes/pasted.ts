/**
 * What pasting brings along from web pages, mail, chats and Sass, and what version 1.1.1 stored.
 */
import { __ } from '@wordpress/i18n';
import { applyChanges, type Change } from '../css/changes';
import type { Steps } from '../css/scan';
import type { Sheet } from '../css/sheet';
import { literalsIn } from '../css/tokens';
import { replacing, type Mistake } from './mistake';

interface Suspect {
	kind: string;
	/** With no capturing group. */
	pattern: RegExp;
	message: () => string;
	mend?: ( text: string ) => string | undefined;
	label?: () => string;
	/** Whether the text around it can be checked as if it were whitespace. */
	isBlank?: boolean;
}

const asComment = ( text: string ): string =>
	`/* ${ text.trim().replaceAll( '*/', '* /' ) } */`;

/** Each save by 1.1.1 could add another round of slashes. */
function unslash( text: string ): string {
	const once = text.replace( /\\([^])/g, '$1' );
	return once.startsWith( '\\' ) ? unslash( once ) : once;
}

function straighten( text: string ): string {
	const quote = /^[‘’‚′']/.test( text ) ? "'" : '"';
	return text.length > 1 ? quote + text.slice( 1, -1 ) + quote : quote;
}

/** Editors turn two hyphens into a dash, as at the start of a variable. Elsewhere only the longest dash stands for two. */
function hyphenate( word: string ): string {
	const isVariable = /^[–—](?!webkit-|moz-|ms-)[a-z]/i.test( word );
	return word.replace( /[\u2010-\u2015\u2212]/g, ( dash ) =>
		dash === '—' || ( dash === '–' && isVariable ) ? '--' : '-'
	);
}

const ENTITIES: Record< string, string > = {
	gt: '>',
	lt: '<',
	amp: '&',
	quot: '"',
	apos: "'",
	nbsp: ' ',
	ldquo: '"',
	rdquo: '"',
	lsquo: "'",
	rsquo: "'",
};

function decode( entity: string ): string | undefined {
	const name = entity.slice( 1, -1 ).toLowerCase();
	return name[ 0 ] === '#'
		? String.fromCodePoint( Number( `0${ name.slice( 1 ) }` ) )
		: ENTITIES[ name ];
}

const ENTITY =
	/&(?:gt|lt|amp|quot|apos|nbsp|[lr][sd]quo|#\d{1,5}|#x[\da-f]{1,4});/gi;
const TAG = String.raw`<\/?(?:style|br|p|div|span|pre|code|head|body|html|link|b|strong|em)(?:\s[^<>{}]*)?\/?>`;

const SUSPECTS: Suspect[] = [
	{
		kind: 'slashes',
		pattern:
			/(?<=(?<!\\)[\s:(=,]|@import)(?:\\"[^\n]*?(?<!\\\\)\\"|\\'[^\n]*?(?<!\\\\)\\'|\\{3,}["'][^\n]*?\\{3,}["'])/,
		message: () =>
			__(
				'Backslashes keep these quotes from working. Version 1.1.1 of this plugin added such.',
				'kntnt-global-styles'
			),
		mend: unslash,
		label: () => __( 'Remove the backslashes', 'kntnt-global-styles' ),
	},
	{
		kind: 'slashes',
		pattern: /(?:\\\\)+(?=[:/.[\]%@\d])|["'](?:\\\\)+[\da-f]{2,6}["']/,
		message: () =>
			__(
				'This backslash is doubled, so it escapes nothing. Version 1.1.1 of this plugin did that.',
				'kntnt-global-styles'
			),
		mend: ( text ) => text.replace( /\\+/, '\\' ),
		label: () => __( 'Remove the backslashes', 'kntnt-global-styles' ),
	},
	{
		kind: 'quotes',
		pattern:
			/[“”„«»″][^“”«»″"\n]*[“”«»″"]|[‘’‚′][^‘’′'\n]*[‘’′']|"[^"“”\n]*[“”″](?![^"\n]*")|'[^'‘’\n]*[‘’′](?![^'\n]*')|[“”„‘’‚]/,
		message: () =>
			__(
				'These are typographic quotes. CSS takes only straight ones.',
				'kntnt-global-styles'
			),
		mend: straighten,
		label: () => __( 'Use straight quotes', 'kntnt-global-styles' ),
	},
	{
		kind: 'spaces',
		pattern: /[\u00a0\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]+/,
		message: () =>
			__(
				'This looks like a space but is none, so browsers take it for part of a name.',
				'kntnt-global-styles'
			),
		mend: ( text ) => ' '.repeat( text.length ),
		label: () => __( 'Use ordinary spaces', 'kntnt-global-styles' ),
		isBlank: true,
	},
	{
		kind: 'invisible',
		// Joiners belong in emoji and in some scripts.
		pattern:
			/(?:[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069]|(?<=[^])\ufeff|(?<![^\s -~])\u200c|(?<![^\s -~])\u200d)+/,
		message: () =>
			__(
				'Here is an invisible character, which browsers take for part of a name.',
				'kntnt-global-styles'
			),
		mend: () => '',
	},
	{
		kind: 'dashes',
		pattern: /\w?[\u2010-\u2015\u2212][\w\u2010-\u2015\u2212-]*/,
		message: () =>
			__(
				'This is a typographic dash. CSS takes only the hyphen.',
				'kntnt-global-styles'
			),
		mend: hyphenate,
		label: () => __( 'Use hyphens', 'kntnt-global-styles' ),
	},
	{
		kind: 'wide-punctuation',
		pattern: /[\u037e；：，（）｛｝！％＃．]/,
		message: () =>
			__(
				'This only looks like the punctuation that CSS takes.',
				'kntnt-global-styles'
			),
		mend: ( text ) => text.normalize( 'NFKC' ),
	},
	{
		kind: 'html',
		// A tag takes its line along, and one that ends the text takes the line end before it.
		pattern: new RegExp(
			String.raw`(?<![^\n])[ \t]*${ TAG }[ \t]*\n|\n?${ TAG }(?![^])|${ TAG }`
		),
		message: () =>
			__(
				'This is HTML, and makes browsers ignore the CSS next to it.',
				'kntnt-global-styles'
			),
		mend: () => '',
		label: () => __( 'Remove the tag', 'kntnt-global-styles' ),
		isBlank: true,
	},
	{
		kind: 'entities',
		pattern: new RegExp( `&quot;[^\\n]*?&quot;|${ ENTITY.source }` ),
		message: () =>
			__(
				'This is an HTML entity, which means nothing in CSS.',
				'kntnt-global-styles'
			),
		mend: ( text ) =>
			text.replace( ENTITY, ( each ) => decode( each ) ?? each ),
	},
	{
		kind: 'fences',
		pattern: /```\w*\n|\n?```\w*(?![^])|```\w*/,
		message: () =>
			__(
				'This marks code in a chat, and makes browsers ignore the rule after it.',
				'kntnt-global-styles'
			),
		mend: () => '',
		isBlank: true,
	},
	{
		kind: 'comments',
		pattern:
			/(?<![:\w/])\/\/[^\n]*|<!--[^{}]*?-->|#(?<=(?:^|\n)[ \t]*#) [^\n{}]*(?![^\n])/,
		message: () =>
			__(
				'CSS has only /* … */ comments. This one makes browsers ignore what follows it.',
				'kntnt-global-styles'
			),
		mend: ( text ) =>
			asComment( text.replace( /^(?:\/+|#|<!--)|-->$/g, '' ) ),
		label: () => __( 'Make it a CSS comment', 'kntnt-global-styles' ),
		isBlank: true,
	},
	{
		kind: 'sass',
		pattern:
			/\$[a-z_][\w-]*|#\{[^{}\n]*\}|@(?:include|extend|use|forward|if|else|each|for|while|return|tailwind|(?:mixin|function|apply)(?!\s+--))(?![\w-])|@[\w-]+(?=:\s)/,
		message: () =>
			__(
				'This needs Sass or another compiler. Browsers do not understand it.',
				'kntnt-global-styles'
			),
	},
	{
		kind: 'sass',
		pattern: /&[_-][\w-]*/,
		message: () =>
			__(
				'Only Sass can join a name to “&”. Write the whole class name in a rule of its own.',
				'kntnt-global-styles'
			),
	},
];

const SCANNER = new RegExp(
	// An escaped character is innocent.
	[
		...SUSPECTS.map( ( { pattern } ) => `(${ pattern.source })` ),
		'\\\\[^]',
	].join( '|' ),
	'gi'
);

/** So many characters are scanned between two pauses. */
const STRETCH = 30_000;

/** Stands in for what cannot be read. A statement that has it is not checked further. */
export const UNREADABLE = '\ufffd';

/** A URL without quotes whose start shows that it was meant to have some. */
const GARBLED_URL = /^url\(\s*[“”‘’\\&$]/i;

/** The suspects in a stretch of statements. Anything goes inside a comment, string or URL. */
function* suspectsIn( text: string ): Generator< [ Suspect, number, string ] > {
	const scanner = new RegExp( SCANNER );
	let literals;
	let next = 0;
	for ( let match; ( match = scanner.exec( text ) ); ) {
		const { index, 0: found } = match;
		literals ??= literalsIn( text ).filter(
			( { from } ) => ! GARBLED_URL.test( text.slice( from, from + 20 ) )
		);
		while ( ( literals[ next ]?.to ?? Infinity ) <= index ) {
			next++;
		}
		const around = literals[ next ];
		const suspect = SUSPECTS[ match.slice( 1 ).findIndex( Boolean ) ];
		// A string that starts with a straight quote and ends with one is whole, but may have doubled backslashes.
		const isWhole =
			around?.from === index &&
			suspect?.kind === 'quotes' &&
			text[ around.to - 1 ] === found[ 0 ];
		if ( around && ( around.from < index || isWhole ) ) {
			scanner.lastIndex = around.to;
		} else if ( suspect ) {
			yield [ suspect, index, found ];
		}
	}
}

/** Where to part a text: at statements, and at the start of a line where there is one nearby. */
function stretchEnds( { text, statements }: Sheet ): number[] {
	const ends = [ 0 ];
	for ( const { from } of statements ) {
		const length = from - ends.at( -1 )!;
		if (
			length > STRETCH &&
			( length > 4 * STRETCH || text[ from - 1 ] === '\n' )
		) {
			ends.push( from );
		}
	}
	return [ ...ends.slice( 1 ), text.length ];
}

/** The mistakes, and a text of the same length in which they disturb nothing. It yields between stretches. */
export function* findPasted(
	sheet: Sheet
): Steps< { mistakes: Mistake[]; rest: string } > {
	const mistakes: Mistake[] = [];
	const blanks: Change[] = [];
	const hasStrayBrace = sheet.statements.some(
		( { text, isBroken } ) => isBroken && text.startsWith( '}' )
	);
	let commentedOut = 0;

	/** A line comment ends before a brace that closes its rule, unless the opening one is commented out too. */
	function withoutCloser( comment: string ): string {
		for ( const { 0: brace, index } of comment.matchAll( /[{}]/g ) ) {
			if ( brace === '}' && ! commentedOut && ! hasStrayBrace ) {
				return comment.slice( 0, index ).trimEnd();
			}
			commentedOut = Math.max(
				0,
				commentedOut + ( brace === '{' ? 1 : -1 )
			);
		}
		return comment;
	}

	let start = 0;
	for ( const end of stretchEnds( sheet ) ) {
		for ( const [ suspect, index, found ] of suspectsIn(
			sheet.text.slice( start, end )
		) ) {
			const text = found.startsWith( '//' )
				? withoutCloser( found )
				: found;
			const range = {
				from: start + index,
				to: start + index + text.length,
			};
			mistakes.push( {
				...replacing(
					suspect.kind,
					suspect.message(),
					range,
					suspect.mend?.( text ),
					suspect.label?.()
				),
				// The mark keeps to its line.
				from: range.from + Number( text[ 0 ] === '\n' ),
				to: range.to - Number( text.endsWith( '\n' ) ),
			} );
			blanks.push( {
				...range,
				insert: ( suspect.isBlank ? ' ' : UNREADABLE ).repeat(
					text.length
				),
			} );
		}
		start = end;
		yield;
	}
	return { mistakes, rest: applyChanges( sheet.text, blanks ) };
}
