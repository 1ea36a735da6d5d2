/**
 * Places in the inspector that keep a panel in sight, also where no one block renders it.
 */
import { Fill } from '@wordpress/components';
import { createPortal, useSyncExternalStore } from '@wordpress/element';
import { watchPage } from './watch-page';
import { InspectorControls } from '@wordpress/block-editor';
import './any-inspector.css';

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
		createPortal(
			<div className="kntnt-global-styles-lower-edge">{ children }</div>,
			inspector
		)
	) : (
		<Fill name="InspectorControlsContent">{ children }</Fill>
	);
}

/** A slot has its panels in the order that they came. The element itself is moved, so that Tab follows what is seen. */
function putFirst( panel: HTMLElement | null ): void {
	const first = panel?.parentElement?.querySelector(
		':scope > :is(.components-panel__body, .components-tools-panel)'
	);
	if ( first?.matches( ':has(~ * > .kntnt-global-styles-choices-panel)' ) ) {
		first.before( panel! );
	}
}

/** For one block. A Group's Layout panel alone fills a laptop's inspector. */
export const FirstAmongSettings = ( { children }: Props ): JSX.Element => (
	<InspectorControls>
		<div ref={ putFirst }>{ children }</div>
	</InspectorControls>
);

/** For several blocks. It fills the slot by name, as InspectorControls shows nothing for blocks of mixed types. */
export const AmongAllSettings = ( { children }: Props ): JSX.Element => (
	<Fill name="InspectorControls">
		<div ref={ putFirst }>{ children }</div>
	</Fill>
);
