/**
 * Finds and changes plain `<span class>` elements in rich text.
 *
 * Core's underline has claimed every span that no format knows by its class, so ours has no type
 * of its own. It is written as an unregistered format, and read back as whatever core made of it.
 */

export interface Format {
	type: string;
	tagName?: string;
	attributes?: Record< string, string >;
	unregisteredAttributes?: Record< string, string >;
}

export interface RichText {
	formats: ( Format[] | undefined )[];
	start: number;
	end: number;
}

const READ_AS = [ 'core/underline', 'core/unknown' ];

export const classOf = ( format?: Format ): string | undefined =>
	format?.type === 'span' ||
	( format?.tagName === 'span' && READ_AS.includes( format.type ) )
		? ( format.attributes?.class ?? format.unregisteredAttributes?.class )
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

/** A span keeps its other attributes, and goes with its last one. */
function reclassed(
	{ attributes, unregisteredAttributes }: Format,
	className?: string
): Format[] {
	const { class: old, ...others } = {
		...attributes,
		...unregisteredAttributes,
	};
	const all = className ? { ...others, class: className } : others;
	return Object.keys( all ).length
		? [ { type: 'span', attributes: all } ]
		: [];
}

/** Gives the span at the selection other classes, or puts a new one around the selection. */
export function setSpanClasses< Value extends RichText >(
	value: Value,
	className?: string
): Value {
	const { start, end } = value;
	const old = spanAt( value );
	const span = reclassed( old ?? { type: 'span' }, className );
	const formats = [ ...value.formats ];
	if ( old ) {
		formats.forEach( ( list, index ) => {
			formats[ index ] = list?.flatMap( ( each ) =>
				each === old ? span : each
			);
		} );
	} else {
		// It goes inside the formats that span the whole selection, and around the others.
		const selected = formats.slice( start, end );
		const depth = ( selected[ 0 ] ?? [] ).filter( ( each ) =>
			selected.every( ( list ) => list?.includes( each ) )
		).length;
		selected.forEach( ( list = [], index ) => {
			formats[ start + index ] = list.toSpliced( depth, 0, ...span );
		} );
	}
	return { ...value, formats, activeFormats: formats[ start ] ?? [] };
}
