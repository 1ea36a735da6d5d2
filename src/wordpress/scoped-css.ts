import { transformStyles } from '@wordpress/block-editor';
import { CANVAS_SCOPE } from './canvas-document';

/** Scopes CSS as core does for a canvas that has no iframe. */
export const scoped = ( css: string ): string =>
	transformStyles( [ { css } ], CANVAS_SCOPE, {
		ignoredSelectors: [ /\.editor-styles-wrapper/gi ],
	} )[ 0 ] ?? '';
