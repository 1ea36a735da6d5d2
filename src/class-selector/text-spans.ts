/**
 * Finds plain `<span class>` elements in rich text.
 *
 * Core's underline has claimed every span that no format knows by its class, so ours has no type of its own.
 */
import {
	UNDERLINE,
	attributesOf,
	type Format,
	type RichText,
} from '../wordpress/underline';

export const classOf = ( format?: Format ): string | undefined =>
	format?.tagName === 'span' &&
	[ UNDERLINE, 'core/unknown' ].includes( format.type )
		? attributesOf( format ).class
		: undefined;

/** The innermost span that holds the cursor, or that is just what is selected. */
export function spanAt( {
	formats,
	start,
	end,
}: RichText ): Format | undefined {
	const has = ( index: number, span: Format ): boolean =>
		!! formats[ index ]?.includes( span );
	const spansAt = ( index: number ): Format[] =>
		formats[ index ]?.filter( ( each ) => classOf( each ) ) ?? [];
	return start === end
		? ( spansAt( start ).at( -1 ) ?? spansAt( start - 1 ).at( -1 ) )
		: spansAt( start ).findLast(
				( span ) =>
					has( end - 1, span ) &&
					! has( start - 1, span ) &&
					! has( end, span )
			);
}
