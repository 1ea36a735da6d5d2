/**
 * Runs the tokenizer over a text of any length, without holding up a key.
 */
import { tokenize, tokenTypes as T } from 'css-tree/tokenizer';
import type { Range } from './changes';

/** Work that yields between short steps, so that its caller can let keys through. */
export type Steps< Result = void > = Generator< void, Result >;

export function finished< Result >( steps: Steps< Result > ): Result {
	let step = steps.next();
	while ( ! step.done ) {
		step = steps.next();
	}
	return step.value;
}

export type OnToken = ( type: number, from: number, to: number ) => void;

const SLICE_LENGTH = 32_000;

/** What follows a token can change it from this far: `1e` and `+` are one number before a digit. */
const LOOKAHEAD = 4;

const LONGEST_ESCAPE = '\\10FFFF '.length;

/** The rest of a URL or a string, if that holds nothing but plain characters. */
const PLAIN_RESTS: Record< string, RegExp > = {
	')': /[^\0- "'()\\\x7f]*\)/y,
	'"': /[^"\\\n\r\f]*"/y,
	"'": /[^'\\\n\r\f]*'/y,
};

/** Where a URL or string that fills a slice ends. A regular expression runs through a data URI many times faster than the tokenizer. */
function endOfLong(
	css: string,
	type: number,
	{ from, to }: Range
): number | undefined {
	const isLiteral = type === T.Url || type === T.String;
	const rest = PLAIN_RESTS[ type === T.Url ? ')' : css[ from ]! ];
	if ( ! isLiteral || ! rest ) {
		return undefined;
	}
	// It starts a little early, to be sure that the slice does not end in an escape.
	rest.lastIndex = to - LONGEST_ESCAPE;
	return rest.test( css ) && rest.lastIndex > to ? rest.lastIndex : undefined;
}

/** Tells of the tokens in a range, a slice of it in each step. */
export function* scan(
	css: string,
	range: Range,
	onToken: OnToken,
	sliceLength = SLICE_LENGTH
): Steps {
	let done = range.from;
	let length = sliceLength;
	while ( done < range.to ) {
		const start = done;
		const end = Math.min( start + length, range.to );
		const certain = end < range.to ? end - LOOKAHEAD : end;
		let fillingType: number | undefined;
		// Only a file may start with a byte-order mark, and the tokenizer would skip one anywhere.
		const lead = start && css[ start ] === '\uFEFF' ? ' ' : '';
		const offset = start - lead.length;
		tokenize( lead + css.slice( start, end ), ( type, from, to ) => {
			if ( offset + to > start && offset + to <= certain ) {
				done = offset + to;
				onToken( type, offset + from, done );
			} else if ( offset + from === start && offset + to === end ) {
				fillingType = type;
			}
		} );
		const longEnd =
			fillingType &&
			endOfLong( css, fillingType, { from: start, to: end } );
		if ( longEnd && longEnd <= range.to ) {
			done = longEnd;
			onToken( fillingType!, start, done );
		} else if ( end === range.to ) {
			return;
		}
		length = done === start ? length * 4 : sliceLength;
		yield;
	}
}

export const scanAtOnce = ( css: string, onToken: OnToken ): void =>
	finished( scan( css, { from: 0, to: css.length }, onToken ) );
