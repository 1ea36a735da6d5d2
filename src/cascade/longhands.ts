export interface Longhand {
	name: string;
	value: string;
	isImportant: boolean;
}

const INHERITED =
	/^(?:--|color|font|line-height|(?:letter|word)-|text-(?:align|indent|transform|shadow|wrap|underline)|white-space|list-style|cursor|visibility|direction|writing-mode|hyphens|quotes|overflow-wrap|accent-color|caret-color|fill|stroke)/;

/** Whether an element passes the property on to those in it. It knows the everyday ones. */
export const isInherited = ( name: string ): boolean => INHERITED.test( name );

export const longhandsIn = ( style: CSSStyleDeclaration ): Longhand[] =>
	[ ...style ].map( ( name ) => ( {
		name,
		value: style.getPropertyValue( name ),
		isImportant: style.getPropertyPriority( name ) !== '',
	} ) );

const known = new Map< string, Longhand[] >();

/** What the browser makes of a declaration. None, if it drops it. */
export function longhandsOf( declaration: string ): Longhand[] {
	let longhands = known.get( declaration );
	if ( ! longhands ) {
		const { style } = document.createElement( 'div' );
		style.cssText = declaration;
		longhands = longhandsIn( style );
		known.set( declaration, longhands );
	}
	return longhands;
}
