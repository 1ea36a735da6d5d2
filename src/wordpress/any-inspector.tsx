/**
 * Places in the inspector for a panel that no one block renders.
 */
import { Fill } from '@wordpress/components';
import { createPortal, useSyncExternalStore } from '@wordpress/element';
import { watchPage } from './watch-page';

interface Props {
	children: React.ReactNode;
}

const findInspector = (): Element | null =>
	document.querySelector( '.block-editor-block-inspector' );

/**
 * The inspector of a pattern or a locked section has no slot in WordPress 6.8, and none for several blocks
 * in any version. So the panel is put straight into it. Failing that, it goes to the slot for content.
 */
export function InAnyInspector( { children }: Props ): JSX.Element {
	const inspector = useSyncExternalStore( watchPage, findInspector );
	return inspector ? (
		createPortal( children, inspector )
	) : (
		<Fill name="InspectorControlsContent">{ children }</Fill>
	);
}

/** For several blocks. It fills the slot by name, as InspectorControls shows nothing for blocks of mixed types. */
export const AmongAllSettings = ( { children }: Props ): JSX.Element => (
	<Fill name="InspectorControls">{ children }</Fill>
);
