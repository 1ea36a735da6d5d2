import { __ } from '@wordpress/i18n';
import { distance } from 'fastest-levenshtein';
import { applyChanges, shifted, type Change, type Range } from '../css/changes';
import { literalsIn } from '../css/tokens';
import { sprintf } from '../wordpress/sprintf';

export interface Fix {
	label: string;
	changes: Change[];
}

export interface Mistake extends Range {
	/** Mistakes of a kind can be mended in one step. */
	kind: string;
	message: string;
	fix?: Fix;
	/** Set where nothing is wrong, and the fix is only offered. It is the label for taking all offers of its kind. */
	offer?: string;
}

/** What the browser knows. It can acquit what the grammar lacks, but never convict, since other browsers may know more. */
export interface Browser {
	supports: ( property: string, value: string ) => boolean;
	supportsSelector: ( selector: string ) => boolean;
	knowsAtRule: ( rule: string ) => boolean;
	knowsMedia: ( feature: string ) => boolean;
	knowsElement: ( tag: string ) => boolean;
}

export const moved = ( mistake: Mistake, by: number ): Mistake => ( {
	...shifted( mistake, by ),
	fix: mistake.fix && {
		...mistake.fix,
		changes: mistake.fix.changes.map( ( change ) => shifted( change, by ) ),
	},
} );

const labelFor = ( written: string ): string =>
	written.trim()
		? sprintf(
				/* translators: %s: a piece of CSS. */
				__( 'Did you mean %s?', 'kntnt-global-styles' ),
				written.trim()
			)
		: __( 'Remove it', 'kntnt-global-styles' );

/** A mistake in a range, which a text would mend if there is one. */
export const replacing = (
	kind: string,
	message: string,
	{ from, to }: Range,
	insert?: string,
	label = labelFor( insert ?? '' )
): Mistake => ( {
	kind,
	message,
	from,
	to,
	fix:
		insert === undefined
			? undefined
			: { label, changes: [ { from, to, insert } ] },
} );

export const whole = ( text: string ): Range => ( {
	from: 0,
	to: text.length,
} );

const LONGEST_QUOTE = 60;

/** A mistake that some changes mend, which come in order. It is marked on the words that they touch, and the label shows those as they will be. */
export function mending(
	kind: string,
	message: string,
	text: string,
	changes: Change[]
): Mistake {
	let [ from, to ] = [ changes[ 0 ]!.from, changes.at( -1 )!.to ];
	const isInWord = ( at: number ): boolean =>
		/[^\s,;()]/.test( text[ at ] ?? ' ' );
	while ( isInWord( from - 1 ) ) {
		from--;
	}
	while ( isInWord( to ) ) {
		to++;
	}
	const words = applyChanges( text, changes, { from, to } );
	const written =
		words.length > LONGEST_QUOTE
			? changes.map( ( { insert } ) => insert ).join( ' … ' )
			: words;
	return {
		kind,
		message,
		from,
		to,
		fix: { label: labelFor( written ), changes },
	};
}

/** A slip that a pattern finds in a selector or a condition, and what takes its place. */
export type Slip = [
	kind: string,
	message: string,
	pattern: RegExp,
	replace: ( match: string[] ) => string,
];

/** The first slip whose mending makes a text sound. What is in a string or URL is never taken for one. */
export function findSlip(
	text: string,
	slips: Slip[],
	isSound: ( mended: string ) => boolean
): Mistake | undefined {
	const literals = literalsIn( text );
	for ( const [ kind, message, pattern, replace ] of slips ) {
		const changes = [ ...text.matchAll( pattern ) ]
			.map( ( match ) => ( {
				from: match.index,
				to: match.index + match[ 0 ].length,
				insert: replace( match ),
			} ) )
			.filter(
				( { from, to } ) =>
					! literals.some(
						( each ) => each.from < to && from < each.to
					)
			);
		if ( changes.length && isSound( applyChanges( text, changes ) ) ) {
			return mending( kind, message, text, changes );
		}
	}
}

export const strayPunctuation = (): string =>
	__( 'This punctuation does not belong here.', 'kntnt-global-styles' );

const sorted = ( word: string ): string => [ ...word ].sort().join( '' );

/** The known words that a word may be a slip for, with how unlikely each is. The likeliest comes first. */
export function nearWords(
	word: string,
	known: Iterable< string >
): [ string, number ][] {
	const typed = word.toLowerCase();
	const most = typed.replace( /^\W+/, '' ).length > 4 ? 2 : 1;
	const near: [ string, number ][] = [];
	for ( const each of known ) {
		if ( each === word || Math.abs( each.length - typed.length ) > most ) {
			continue;
		}
		const edits = distance( typed, each.toLowerCase() );
		// Two letters that have changed places are one slip.
		const slips =
			edits === 2 && sorted( typed ) === sorted( each ) ? 0.9 : edits;
		if ( slips <= most ) {
			// Letters are left out more often than added or mistyped, and seldom at the start.
			near.push( [
				each,
				slips +
					( each[ 0 ] === typed[ 0 ] ? 0 : 0.5 ) +
					( each.length > typed.length ? 0 : 0.05 ),
			] );
		}
	}
	return near.sort( ( a, b ) => a[ 1 ] - b[ 1 ] );
}

/** The word that was meant, of those that `fit`. Nothing if two are as likely, since a guess could be wrong. */
export function nearest(
	word: string,
	known: Iterable< string >,
	fits: ( each: string ) => boolean = () => true
): string | undefined {
	const [ first, second ] = nearWords( word, new Set( known ) ).filter(
		( [ each ] ) => fits( each )
	);
	return first?.[ 1 ] === second?.[ 1 ] ? undefined : first?.[ 0 ];
}

/** Only its own browser can tell whether a name with a vendor's prefix exists. */
export const isPrefixed = ( name: string ): boolean =>
	/^(?:(?:min-|max-)?-(?:webkit|moz|ms|o|apple|khtml|epub|servo)-|mso-)/i.test(
		name
	);
