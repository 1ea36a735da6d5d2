/** The widths in pixels between which a media query holds. */
export interface Widths {
	min: number;
	max: number;
}

const LIMIT =
	/\((min|max)-width:([\d.]+)(px|r?em)\)|([\d.]+)(px|r?em)([<>])=?(?=width)|width([<>])=?([\d.]+)(px|r?em)/g;

export const squeeze = ( prelude: string ): string =>
	prelude.replace( /\s+/g, '' ).toLowerCase();

/** Each limit on the width that a condition names. */
export function limitsIn(
	condition: string
): [ side: keyof Widths, pixels: number ][] {
	const matches = /^@media\b/i.test( condition )
		? squeeze( condition ).matchAll( LIMIT )
		: [];
	return [ ...matches ].map( ( match ) => {
		const [ , named, , , , , signBefore, signAfter ] = match;
		const size = Number( match[ 2 ] ?? match[ 4 ] ?? match[ 8 ] );
		const isMin =
			named === 'min' || signBefore === '<' || signAfter === '>';
		return [
			isMin ? 'min' : 'max',
			match[ 0 ].includes( 'px' ) ? size : size * 16,
		];
	} );
}

/** Whether a media query asks about nothing but widths that `limitsIn` reads, the screen, and the `other` features. */
export const isAboutWidth = ( condition: string, other: RegExp ): boolean =>
	! squeeze( condition )
		.replace( other, '' )
		.replace( LIMIT, '' )
		.replace( /^@media|width|screen|all|only|and|not|or|[(),]/g, '' );

/** Where all of some conditions hold. Alternatives and negations are taken to hold everywhere. */
export function widthsOf( conditions: string[] ): Widths {
	const widths = { min: 0, max: Infinity };
	for ( const [ side, pixels ] of conditions
		.filter( ( each ) => ! /,|\b(?:not|or)\b/i.test( each ) )
		.flatMap( limitsIn ) ) {
		widths[ side ] = Math[ side === 'min' ? 'max' : 'min' ](
			widths[ side ],
			pixels
		);
	}
	return widths;
}
