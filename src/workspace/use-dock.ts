import { useViewportMatch } from '@wordpress/compose';
import { useSyncExternalStore } from '@wordpress/element';
import { usePreference } from '../ui/use-preference';
import { findSkeleton } from '../wordpress/editor-frame';
import { SIZES, type Edge } from './use-resizing';
import { useSideRoom } from './use-side-room';
import { watchPage } from '../wordpress/watch-page';

export interface Docking {
	/** The editor's frame, if this screen has one. */
	skeleton: Element | null;
	/** The edges that the window has room for. */
	edges: Edge[];
	/** The most that a dock at the side may take. */
	sideRoom: number;
	/** Null for the modal. */
	edge: Edge | null;
	setEdge: ( edge: Edge | null ) => void;
}

/** Where the user wants the workspace, as far as the screen allows. */
export function useDocking(): Docking {
	const skeleton = useSyncExternalStore( watchPage, findSkeleton );
	const canDock = useViewportMatch( 'large' ) && !! skeleton;
	const [ isDocked, setIsDocked ] = usePreference( 'isDocked', false );
	const [ edge, setEdge ] = usePreference< Edge >( 'dockEdge', 'side' );
	const room = useSideRoom(
		skeleton,
		canDock && isDocked && edge === 'side'
	);
	const edges: Edge[] =
		room.most < SIZES.side.min ? [ 'bottom' ] : [ 'side', 'bottom' ];
	// A panel that is opened beside the dock sends it to the bottom meanwhile.
	const edgeNow = room.now < SIZES.side.min ? 'bottom' : edge;
	return {
		skeleton,
		edges: canDock ? edges : [],
		sideRoom: room.now,
		edge: canDock && isDocked ? edgeNow : null,
		setEdge( next ) {
			if ( next === 'side' ) {
				room.make();
			}
			setEdge( next ?? edge );
			setIsDocked( !! next );
		},
	};
}
