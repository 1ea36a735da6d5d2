import { useViewportMatch } from '@wordpress/compose';
import { useDispatch, useSelect } from '@wordpress/data';
import { useSyncExternalStore } from '@wordpress/element';
import { store as preferences } from '@wordpress/preferences';
import { store } from '../store';

export type Edge = 'side' | 'bottom';

export interface Docking {
	/** The editor's frame, if this screen has one. */
	skeleton: Element | null;
	canDock: boolean;
	/** Null for the modal. */
	edge: Edge | null;
	setEdge: ( edge: Edge | null ) => void;
}

/** Outside its edit mode the site editor has a frame with no header, which is only a preview. */
const findSkeleton = (): Element | null =>
	document
		.querySelector( '.interface-interface-skeleton__header' )
		?.closest( '.interface-interface-skeleton' ) ?? null;

function watchPage( onChange: () => void ): () => void {
	const observer = new window.MutationObserver( onChange );
	observer.observe( document.body, { childList: true, subtree: true } );
	return () => observer.disconnect();
}

/** A choice that is remembered for the user. */
export function usePreference< Value >(
	name: string,
	fallback: Value
): [ Value, ( value: Value ) => void ] {
	const value = useSelect(
		( select ) => select( preferences ).get( store.name, name ),
		[ name ]
	);
	const { set } = useDispatch( preferences );
	return [
		( value as Value ) ?? fallback,
		( next ) => set( store.name, name, next ),
	];
}

/** Where the user wants the workspace, as far as the screen allows. */
export function useDocking(): Docking {
	const skeleton = useSyncExternalStore( watchPage, findSkeleton );
	const canDock = useViewportMatch( 'large' ) && !! skeleton;
	const [ isDocked, setIsDocked ] = usePreference( 'isDocked', false );
	const [ edge, setEdge ] = usePreference< Edge >( 'dockEdge', 'side' );
	return {
		skeleton,
		canDock,
		edge: canDock && isDocked ? edge : null,
		setEdge( next ) {
			setEdge( next ?? edge );
			setIsDocked( !! next );
		},
	};
}
