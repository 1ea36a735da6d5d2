/**
 * The frame around the canvas. WordPress has no API for a region of one's own, so it is found by its class names.
 */
import './editor-frame.css';

/** Puts an element among the regions that Ctrl+` visits. */
export const REGION_CLASS = 'interface-navigable-region';

/** Outside its edit mode the site editor has a frame with no header, which is only a preview. */
export const findSkeleton = (): Element | null =>
	document
		.querySelector( '.interface-interface-skeleton__header' )
		?.closest( '.interface-interface-skeleton' ) ?? null;

/** The row that has the canvas and the sidebars. */
export const rowOf = ( skeleton: Element | null ): Element | null =>
	skeleton?.querySelector( '.interface-interface-skeleton__body' ) ?? null;
