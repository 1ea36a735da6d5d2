import { __ } from '@wordpress/i18n';
import type { Sheet } from '../css/sheet';
import { squeeze } from '../css/widths';

export interface Breakpoint {
	/** The at-rule. */
	prelude: string;
	label?: string;
}

/** The theme's breakpoints, and then those of the stylesheet, the most used first. */
export function breakpointsOf(
	theme: Record< string, string >,
	{ statements }: Sheet
): Breakpoint[] {
	const labels: Record< string, string > = {
		tablet: __( 'Tablet', 'kntnt-global-styles' ),
		mobile: __( 'Mobile', 'kntnt-global-styles' ),
	};
	const ofTheme = Object.entries( theme )
		.reverse()
		.map( ( [ device, prelude ] ) => ( {
			prelude,
			label: labels[ device ],
		} ) );
	const used = new Map< string, { prelude: string; count: number } >();
	for ( const { name, text } of statements ) {
		if ( name === '@media' && /width/i.test( text ) ) {
			const { prelude = text, count = 0 } =
				used.get( squeeze( text ) ) ?? {};
			used.set( squeeze( text ), { prelude, count: count + 1 } );
		}
	}
	ofTheme.forEach( ( { prelude } ) => used.delete( squeeze( prelude ) ) );
	return [
		...ofTheme,
		...[ ...used.values() ].sort( ( a, b ) => b.count - a.count ),
	];
}
