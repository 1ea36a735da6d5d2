import { styleOf } from './style-of';
import { rulesIn } from './sheet-rules';
import { inAnyState } from '../css/selector';

const turning = new WeakMap< CSSStyleSheet, string[] >();

/** The selectors of a sheet that set which way text runs. */
function turningIn( sheet: CSSStyleSheet ): string[] {
	const selectors =
		turning.get( sheet ) ??
		rulesIn( sheet )
			.rules.filter(
				( { css: { style } } ) => style.direction || style.writingMode
			)
			.map( ( { selector } ) => inAnyState( selector ) );
	turning.set( sheet, selectors );
	return selectors;
}

function isWithin( element: Element, selector: string ): boolean {
	try {
		return !! element.closest( selector );
	} catch {
		return true;
	}
}

/** Which way text runs in an element. To ask for its computed style lays out the whole editor, so that is done only where CSS has a say. */
function flowOf( element: Element ): {
	direction: string;
	writingMode: string;
} {
	const isSetByCss = [
		'[style*="direction"], [style*="writing-mode"]',
		...[ ...element.ownerDocument.styleSheets ].flatMap( turningIn ),
	].some( ( selector ) => isWithin( element, selector ) );
	return isSetByCss && element.ownerDocument.defaultView
		? styleOf( element )
		: {
				direction: element.matches( ':dir(rtl)' ) ? 'rtl' : 'ltr',
				writingMode: 'horizontal-tb',
			};
}

/** The property that a logical one stands for in an element, since the two compete: `margin-top` for `margin-block-start`. */
export function physicalName( name: string, element: Element ): string {
	if (
		name.startsWith( '--' ) ||
		! /(?:block|inline)-(?:start|end|size)|-(?:start|end)-radius/.test(
			name
		)
	) {
		return name;
	}
	const { direction, writingMode } = flowOf( element );
	const isVertical = ! writingMode.startsWith( 'horizontal' );
	const across = writingMode.endsWith( 'rl' )
		? [ 'right', 'left' ]
		: [ 'left', 'right' ];
	const block = isVertical ? across : [ 'top', 'bottom' ];
	const inline = isVertical ? [ 'top', 'bottom' ] : [ 'left', 'right' ];
	if ( ( direction === 'rtl' ) !== ( writingMode === 'sideways-lr' ) ) {
		inline.reverse();
	}
	const side = ( axis: string, end: string ): string =>
		( axis === 'block' ? block : inline )[ end === 'start' ? 0 : 1 ]!;
	return name
		.replace( /(block|inline)-size/, ( _, axis ) =>
			( axis === 'block' ) === isVertical ? 'width' : 'height'
		)
		.replace( /(?:inset-)?(block|inline)-(start|end)/, ( _, axis, end ) =>
			side( axis, end )
		)
		.replace( /(start|end)-(start|end)/, ( _, first, second ) => {
			const sides = [ side( 'block', first ), side( 'inline', second ) ];
			return ( isVertical ? sides.reverse() : sides ).join( '-' );
		} );
}
