import { useViewportMatch } from '@wordpress/compose';
import { useSyncExternalStore } from '@wordpress/element';
import { usePreference } from '../ui/use-preference';
import { findSkeleton } from '../wordpress/editor-frame';

export type Edge = 'side' | 'bottom';

export interface Docking {
	/** The editor's frame, if this screen has one. */
	skeleton: Element | null;
	canDock: boolean;
	/** Null for the modal. */
	edge: Edge | null;
	setEdge: ( edge: Edge | null ) => void;
}

function watchPage( onChange: () => void ): () => void {
	const observer = new window.MutationObserver( onChange );
	observer.observe( document.body, { childList: true, subtree: true } );
	return () => observer.disconnect();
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
