/**
 * The editor's panels on either side of the canvas.
 */
import { currentScreen } from './screen';
import { dispatchCore, selectCore } from './stores';

/** In pixels, with their borders. They slide in and out, so to measure them would give any width. */
const INSPECTOR_WIDTH = 281;
const START_PANEL_WIDTH = 351;

const isWidgets = (): boolean => currentScreen() === 'widgets';
const scope = (): string => ( isWidgets() ? 'core/edit-widgets' : 'core' );
const editorStore = (): 'core/edit-widgets' | 'core/editor' =>
	isWidgets() ? 'core/edit-widgets' : 'core/editor';

/** The name of what the inspector's sidebar shows, if that is open. */
export const openSidebar = ( from?: unknown ): string | undefined =>
	selectCore( 'core/interface', from )?.getActiveComplementaryArea?.(
		scope()
	) ?? undefined;

/** What the open panels take from the canvas's width. */
export function widthOfPanels( from?: unknown ): number {
	const editor = selectCore( editorStore(), from );
	const hasStartPanel =
		editor?.isListViewOpened() || editor?.isInserterOpened();
	return (
		( openSidebar( from ) ? INSPECTOR_WIDTH : 0 ) +
		( hasStartPanel ? START_PANEL_WIDTH : 0 )
	);
}

/** Opens the inspector's sidebar on what `openSidebar` gave, or closes it. */
export function setSidebar( name?: string ): void {
	const actions = dispatchCore( 'core/interface' );
	if ( name ) {
		actions?.enableComplementaryArea( scope(), name );
	} else {
		actions?.disableComplementaryArea( scope() );
	}
}

export function closeStartPanel(): void {
	dispatchCore( editorStore() )?.setIsListViewOpened( false );
	dispatchCore( editorStore() )?.setIsInserterOpened( false );
}
