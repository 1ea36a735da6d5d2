/**
 * What an element looks like, as the values that the browser computes for it.
 */
import type { SheetRule } from '../cascade/sheet-rules';
import { styleOf } from '../cascade/style-of';

/** What blocks' settings and the layout give. */
const EVERYDAY =
	/^(?:color$|background-(?:color|image|size|position$|repeat$|attachment)|font-(?:size$|family|weight|style)|line-height|letter-spacing|text-(?:align$|decoration-line|transform|indent|shadow)|writing-mode|column-count|(?:row|column)-gap|(?:margin|padding|border)-(?:top|right|bottom|left)|box-shadow|(?:min-|max-)?(?:width|height)$|aspect-ratio|display|position$|opacity|visibility)/;

/** These repeat other properties, or are stilled. */
const NEVER_COMPARED =
	/^(?:--|transition|animation)|(?:block|inline)-|-(?:start|end)-radius/;

const BY_LAYOUT =
	/^(?:width|height|(?:inline|block)-size|inset-.*|top|right|bottom|left|(?:transform|perspective)-origin|transform|grid-template-(?:rows|columns))$/;

/** Whether a value changes when another element grows. */
export const followsLayout = ( property: string ): boolean =>
	BY_LAYOUT.test( property );

/** The everyday properties, and all that some rules set. */
export function propertiesToCompare( rules: SheetRule[] ): string[] {
	const declared = new Set(
		rules.flatMap( ( { css } ) => [ ...css.style ] )
	);
	return [ ...styleOf( document.body ) ].filter(
		( name ) =>
			EVERYDAY.test( name ) ||
			( declared.has( name ) && ! NEVER_COMPARED.test( name ) )
	);
}

/** The values of some properties, first the element's own and then those of what it has before and after it. */
export function lookOf( element: Element, properties: string[] ): string[] {
	const made = [ '::before', '::after' ]
		.map( ( pseudo ) => styleOf( element, pseudo ) )
		.filter( ( { content } ) => content !== 'none' );
	return [ styleOf( element ), ...made ].flatMap( ( style ) =>
		properties.map( ( name ) => style.getPropertyValue( name ) )
	);
}

/** The browser gives these in pixels, also where they are `auto` or a share of something else. */
export const followsAround = ( name: string ): boolean =>
	followsLayout( name ) || /^(?:margin|padding)/.test( name );

/** The properties in which two looks differ. */
export function changedProperties(
	before: string[],
	after: string[],
	properties: string[]
): string[] {
	return before.length === after.length
		? before.flatMap( ( value, index ) =>
				value === after[ index ]
					? []
					: properties[ index % properties.length ]!
			)
		: [ 'content' ];
}
