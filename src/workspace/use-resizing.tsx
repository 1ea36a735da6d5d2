import { useState } from '@wordpress/element';
import { __, isRTL } from '@wordpress/i18n';
import { usePreference } from '../ui/use-preference';

export type Edge = 'side' | 'bottom';

const STEP = 20;

/** A block editor, or the admin screen, which has no inspector to make room for. */
export type Host = 'editor' | 'screen';

/** In pixels. `spare` is what the largest size leaves of the window. */
export const SIZES = {
	side: { usual: { editor: 400, screen: 520 }, min: 320, spare: 560 },
	bottom: { usual: { editor: 300, screen: 360 }, min: 160, spare: 240 },
};

/** The size of a docked panel, which is remembered, and the handle that changes it by mouse and keyboard. */
export function useResizing(
	edge: Edge,
	host: Host,
	room = Infinity
): [ number, JSX.Element ] {
	const isSide = edge === 'side';
	const { usual, min, spare } = SIZES[ edge ];
	const max = Math.max(
		min,
		Math.min(
			room,
			( isSide ? window.innerWidth : window.innerHeight ) - spare
		)
	);
	const limit = ( value: number ): number =>
		Math.round( Math.min( max, Math.max( min, value ) ) );
	const [ saved, save ] = usePreference(
		`${ edge }Size${ host === 'screen' ? 'OnScreen' : '' }`,
		usual[ host ]
	);
	const [ drag, setDrag ] = useState< { start: number; now: number } >();
	const size = limit( limit( saved ) + ( drag ? drag.now - drag.start : 0 ) );

	/** Grows as the pointer moves the way that enlarges the panel. */
	function reach( { clientX, clientY }: React.PointerEvent ): number {
		if ( ! isSide ) {
			return -clientY;
		}
		return isRTL() ? clientX : -clientX;
	}

	function onPointerDown( event: React.PointerEvent ): void {
		// Or the canvas's iframe would take the pointer.
		event.currentTarget.setPointerCapture( event.pointerId );
		setDrag( { start: reach( event ), now: reach( event ) } );
	}

	function onKeyDown( event: React.KeyboardEvent ): void {
		const leftward = isRTL() ? -STEP : STEP;
		const arrows = isSide
			? { ArrowLeft: size + leftward, ArrowRight: size - leftward }
			: { ArrowUp: size + STEP, ArrowDown: size - STEP };
		const sizes: Record< string, number | undefined > = {
			...arrows,
			Home: min,
			End: max,
		};
		const next = sizes[ event.key ];
		if ( next !== undefined ) {
			event.preventDefault();
			save( limit( next ) );
		}
	}

	const handle = (
		// eslint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- A separator that takes the focus is a widget.
		<div
			role="separator"
			tabIndex={ 0 }
			className="kntnt-global-styles-dock__handle"
			aria-label={ __(
				'Resize the style editor',
				'kntnt-global-styles'
			) }
			aria-orientation={ isSide ? 'vertical' : 'horizontal' }
			aria-valuemin={ min }
			aria-valuemax={ max }
			aria-valuenow={ size }
			onKeyDown={ onKeyDown }
			onPointerDown={ onPointerDown }
			onPointerMove={ ( event ) =>
				drag && setDrag( { ...drag, now: reach( event ) } )
			}
			onLostPointerCapture={ () => {
				save( size );
				setDrag( undefined );
			} }
		/>
	);
	return [ size, handle ];
}
