/**
 * Reads a text whose use is not known. Any word in it may be a name, or a piece that a script makes one of.
 */
import { ident } from 'css-tree/utils';
import { BACKSLASHES, ENTITIES, unescaped } from './escapes';
import {
	keep,
	kindIn,
	matchFor,
	type Finding,
	type Keep,
	type Reason,
} from './findings';

export const WORD = /[\w-]+/g;

/** Stands for a value that a script puts into a text. */
export const HOLE = '\uE001';

/** How scripts and the common template languages put a value after a text, and before one. */
const OPEN_AFTER = /\uE001|['"]\s*\+|\$?\{\{?\w|\{\{|<%|%[sd]\b/y;
const OPEN_BEFORE = /(?<=\uE001|\+\s{0,9}['"]|\$\{[^}]{0,80}\}|\}\}|%>)/y;

const PARTIAL_SELECTOR = /\[\s*([\w-]+)\s*([$*^|])=\s*\\*["']?([^\]"'\\]*)/g;

const EMBEDDED =
	/data:(?:text|application)\/(?:css|html|json|(?:x-)?javascript)[^,]{0,40};base64,([\w+/]+)/gi;

function isAt( pattern: RegExp, text: string, position: number ): boolean {
	pattern.lastIndex = position;
	return pattern.test( text );
}

/** What a selector such as `[class^="icon-"]` keeps. `operator` is its sign before the `=`. */
export function matchedBy(
	attribute: string,
	operator: string,
	value: string,
	at: number
): Keep[] {
	const kind = /^(?:style|fill|stroke|filter|mask|clip-path|href)$/i.test(
		attribute
	)
		? 'inline'
		: kindIn( attribute );
	const pieces = value.split( kind === 'inline' ? /[^\w-]+/ : /\s+/ );

	return pieces.flatMap( ( piece, index ) => {
		const isOpenBefore = index === 0 && '$*'.includes( operator );
		const isOpenAfter =
			index === pieces.length - 1 && '^*|'.includes( operator );
		const known = piece.split( HOLE );

		// A selector that a script fills in could match any name.
		return kind && piece
			? keep( known[ 0 ]!, 'selector', at, {
					kind,
					match: matchFor(
						isOpenBefore,
						isOpenAfter || known.length > 1
					),
				} )
			: [];
	} );
}

function wordsIn( text: string, reason: Reason ): Keep[] {
	const found: Keep[] = [];

	for ( const { 0: word, index } of text.matchAll( WORD ) ) {
		const end = index + word.length;
		const hasLetter = /[a-z]/i.test( word );
		const isOpenBefore =
			isAt( OPEN_BEFORE, text, index ) ||
			( hasLetter && /^[-_]/.test( word ) );
		const isOpenAfter =
			isAt( OPEN_AFTER, text, end ) ||
			( hasLetter && /[-_]$/.test( word ) );
		const isAlone = /^["'`]*$/.test(
			text.charAt( index - 1 ) + text.charAt( end )
		);

		found.push( keep( word, reason, index, { isAlone } ) );
		// What only joins two values, as in `a + '-' + b` or `width + 'x' + height`, tells nothing of a name.
		const tells =
			isOpenBefore && isOpenAfter
				? /[a-z\d][\w-]|[\w-][a-z\d]/i.test( word )
				: /[a-z\d]/i.test( word ) || ( word === '--' && isOpenAfter );
		if ( ( isOpenBefore || isOpenAfter ) && tells ) {
			found.push(
				keep( word, 'built', index, {
					match: matchFor( isOpenBefore, isOpenAfter ),
				} )
			);
		}
	}

	for ( const { 1: attribute, 2: operator, 3: value, index } of text.matchAll(
		PARTIAL_SELECTOR
	) ) {
		found.push(
			...matchedBy( attribute!, operator!, value || HOLE, index )
		);
	}
	// The Interactivity API has names in the names of its attributes.
	for ( const { 1: name, index } of text.matchAll(
		/data-[a-z-]+?--([\w-]+)/gi
	) ) {
		found.push(
			keep( name!, reason, index ),
			keep( name!.replace( /(?<=\w)---.*/, '' ), reason, index )
		);
	}

	return found;
}

/** The ways in which a name may be spelt in a text, as in `card\u002d\u002dflat`. */
function spellingsOf( text: string ): Set< string > {
	const spellings = new Set( [ text ] );
	const steps = [
		( each: string ) => unescaped( each, ENTITIES ),
		( each: string ) =>
			each.replace( /%([\da-f]{2})/gi, ( _, code ) =>
				String.fromCharCode( parseInt( code, 16 ) )
			),
		( each: string ) => unescaped( each, BACKSLASHES ),
		( each: string ) => unescaped( each, BACKSLASHES ),
	];

	let last = text;
	for ( const step of /[&%\\]/.test( text ) ? steps : [] ) {
		spellings.add( last.includes( '\\' ) ? ident.decode( last ) : last );
		last = step( last );
		spellings.add( last );
	}
	for ( const [ , code ] of text.matchAll( EMBEDDED ) ) {
		spellings.add( Buffer.from( code!, 'base64' ).toString() );
	}

	return spellings;
}

export const readUnknown = ( text: string, reason: Reason ): Finding[] =>
	[ ...spellingsOf( text ) ].flatMap( ( spelling ) =>
		wordsIn( spelling, reason )
	);
