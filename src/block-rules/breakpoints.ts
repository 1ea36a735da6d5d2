import { __ } from '@wordpress/i18n';
import type { Outline } from '../code-editor/outline';

export interface Breakpoint {
	/** The at-rule. */
	prelude: string;
	label?: string;
}

export const squeeze = ( prelude: string ): string =>
	prelude.replace( /\s+/g, '' ).toLowerCase();

/** The theme's breakpoints, and then those of the stylesheet, the most used first. */
export function breakpointsOf(
	theme: Record< string, string >,
	{ rules }: Outline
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
	for ( const rule of rules.filter( ( { prelude } ) =>
		/^@media\b[^]*width/i.test( prelude )
	) ) {
		const entry = used.get( squeeze( rule.prelude ) ) ?? {
			prelude: rule.prelude,
			count: 0,
		};
		used.set( squeeze( rule.prelude ), {
			...entry,
			count: entry.count + 1,
		} );
	}
	ofTheme.forEach( ( { prelude } ) => used.delete( squeeze( prelude ) ) );
	return [
		...ofTheme,
		...[ ...used.values() ].sort( ( a, b ) => b.count - a.count ),
	];
}
