import { __, sprintf } from '@wordpress/i18n';
import { distance } from 'fastest-levenshtein';
import { difference, type Change } from '../css/difference';

export interface Fix {
	label: string;
	changes: Change[];
}

export interface Mistake {
	/** Mistakes of a kind can be mended in one step. */
	kind: string;
	from: number;
	to: number;
	message: string;
	fix?: Fix;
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
	...mistake,
	from: mistake.from + by,
	to: mistake.to + by,
	fix: mistake.fix && {
		...mistake.fix,
		changes: mistake.fix.changes.map( ( { from, to, insert } ) => ( {
			from: from + by,
			to: to + by,
			insert,
		} ) ),
	},
} );

export const didYouMean = ( text: string ): string =>
	sprintf(
		/* translators: %s: a piece of CSS. */
		__( 'Did you mean %s?', 'kntnt-global-styles' ),
		text
	);

/** A mistake in a range, which a text would mend if there is one. */
export const replacing = (
	kind: string,
	message: string,
	{ from, to }: { from: number; to: number },
	insert?: string,
	label = didYouMean( insert ?? '' )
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

export const whole = ( text: string ): { from: number; to: number } => ( {
	from: 0,
	to: text.length,
} );

const LONGEST_QUOTE = 40;

/** A mistake in the words by which a text differs from its mended form. */
export function mending(
	kind: string,
	message: string,
	text: string,
	mended: string
): Mistake {
	const change = difference( text, mended );
	const from = text.slice( 0, change.from ).search( /[^\s,;(]*$/ );
	const to = change.to + text.slice( change.to ).search( /[\s,;)]|$/ );
	const insert = mended.slice( from, to + mended.length - text.length );
	const isQuotable = /\w/.test( insert ) && insert.length <= LONGEST_QUOTE;
	return replacing(
		kind,
		message,
		{ from, to },
		insert,
		isQuotable
			? didYouMean( insert.trim() )
			: __( 'Mend it', 'kntnt-global-styles' )
	);
}

const sorted = ( word: string ): string => [ ...word ].sort().join( '' );

/** The known words that a word may be a slip for, the likeliest first. */
export function nearest( word: string, known: Iterable< string > ): string[] {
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
	return near.sort( ( a, b ) => a[ 1 ] - b[ 1 ] ).map( ( [ each ] ) => each );
}

/** Only its own browser can tell whether a name with a vendor's prefix exists. */
export const isPrefixed = ( name: string ): boolean =>
	/^(?:(?:min-|max-)?-(?:webkit|moz|ms|o|apple|khtml|epub|servo)-|mso-)/i.test(
		name
	);
