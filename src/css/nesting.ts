import { unnest } from './selector';

/** What the rules and at-rules around some declarations mean for them. */
export interface Nesting {
	/** Written out, with no `&`. Empty outside a style rule. */
	selector: string;
	/** What `&` stands for in a rule inside, or '' at the top level. */
	outer: string;
	/** Such as `@media (width > 40rem)`, the outermost first. */
	conditions: string[];
	layer: string[];
}

export const TOP_LEVEL: Nesting = {
	selector: '',
	outer: '',
	conditions: [],
	layer: [],
};

let unnamedLayers = 0;

/** The layers that `@layer a.b, c` names, each as a path. A layer without a name is like no other. */
export const layersNamed = ( prelude: string, around: Nesting ): string[][] =>
	prelude
		.slice( '@layer'.length )
		.split( ',' )
		.map( ( name ) => [
			...around.layer,
			...( name.trim() || `#${ unnamedLayers++ }` ).split( '.' ),
		] );

const isLayer = ( prelude: string ): boolean => /^@layer\b/i.test( prelude );

/** The selectors in the first brackets of `@scope`, or nothing for any other prelude. */
export const scopeRootOf = ( prelude: string ): string | undefined =>
	/^@scope\s*\(([^]*?)\)\s*(?:to\s*\([^]*)?$/i.exec( prelude )?.[ 1 ];

/** The nesting inside the block that a selector or at-rule opens. */
export function enter( around: Nesting, prelude: string ): Nesting {
	if ( ! prelude.startsWith( '@' ) ) {
		const selector = around.outer
			? unnest( prelude, around.outer )
			: prelude;
		return { ...around, selector, outer: `:is(${ selector })` };
	}
	if ( isLayer( prelude ) ) {
		return { ...around, layer: layersNamed( prelude, around )[ 0 ]! };
	}
	const conditions = [ ...around.conditions, prelude ];
	const root = scopeRootOf( prelude );
	if ( root ) {
		const outer = `:where(${ around.outer ? unnest( root, around.outer ) : root })`;
		return { ...around, conditions, selector: outer, outer };
	}
	return { ...around, conditions };
}
