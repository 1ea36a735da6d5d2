import { useEvent } from '@wordpress/compose';
import { useSelect } from '@wordpress/data';
import {
	useCallback,
	useLayoutEffect,
	useRef,
	useSyncExternalStore,
} from '@wordpress/element';
import { store } from '../store';
import { rowOf } from '../wordpress/editor-frame';
import {
	closeStartPanel,
	openSidebar,
	setSidebar,
	widthOfPanels,
} from '../wordpress/sidebars';
import { SIZES } from './use-resizing';

/** Up to 782 px WordPress stacks columns, and themes show their phone's layout. */
const DESKTOP_CANVAS = 784;

export interface SideRoom {
	/** The width that the dock can have beside the panels that are open. */
	now: number;
	/** The same with all of them closed. */
	most: number;
	/** Closes as many as it takes. */
	make: () => void;
}

/** To measure at each render would lay out the editor. */
const widths = new WeakMap< Element, number >();

function useWidthOf( element: Element | null ): number {
	const watch = useCallback(
		( onChange: () => void ) => {
			const observer = new window.ResizeObserver( () => {
				widths.set( element!, element!.clientWidth );
				onChange();
			} );
			if ( element ) {
				observer.observe( element );
			}
			return () => observer.disconnect();
		},
		[ element ]
	);
	if ( element && ! widths.has( element ) ) {
		widths.set( element, element.clientWidth );
	}
	return useSyncExternalStore( watch, () => widths.get( element! ) ?? 0 );
}

/**
 * The room that a dock at the side has, if the canvas is to stay as wide as a desktop.
 * In a narrow window the inspector gives way when the dock is asked for, and comes back when that leaves.
 */
export function useSideRoom(
	skeleton: Element | null,
	isWanted: boolean
): SideRoom {
	const most = useWidthOf( rowOf( skeleton ) ) - DESKTOP_CANVAS;
	const taken = useSelect( widthOfPanels, [] );
	const openings = useSelect(
		( select ) => select( store ).getOpenings(),
		[]
	);
	const closed = useRef< string >();
	const canFit = isWanted && most >= SIZES.side.min;

	const make = useEvent( () => {
		const isTight = (): boolean => most - widthOfPanels() < SIZES.side.min;
		if ( isTight() ) {
			closed.current = openSidebar() ?? closed.current;
			setSidebar();
		}
		if ( isTight() ) {
			closeStartPanel();
		}
	} );
	useLayoutEffect( () => {
		if ( canFit ) {
			make();
		}
	}, [ canFit, openings, make ] );
	useLayoutEffect(
		() => () => {
			if ( closed.current && ! openSidebar() ) {
				setSidebar( closed.current );
			}
			closed.current = undefined;
		},
		[ canFit ]
	);
	return { now: most - taken, most, make };
}
