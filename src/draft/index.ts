/**
 * This page's working text. It loads with the first part that needs it.
 */
import { dispatch, select, subscribe } from '@wordpress/data';
import { addAction } from '@wordpress/hooks';
import { EDIT_HOOK } from '../store';
import { createDrafting } from './drafting';

export const { workingText, merging, publishing, restoring } = createDrafting( {
	select,
	dispatch,
	subscribe,
} );

addAction(
	EDIT_HOOK,
	'kntnt-global-styles',
	( css: string ) => workingText.published && workingText.replace( css )
);
