import {
	createReduxStore,
	register,
	type dispatch,
	type select,
	type subscribe,
} from '@wordpress/data';
import { doAction } from '@wordpress/hooks';
import { reducer } from './reducer';
import * as selectors from './selectors';
import { backupActions } from './slices/backup';
import { blocksActions } from './slices/blocks';
import { previewActions } from './slices/preview';
import { reviewActions } from './slices/review';
import { savingActions } from './slices/saving';
import { siteActions } from './slices/site';
import { textActions } from './slices/text';
import { workspaceActions } from './slices/workspace';

export const EDIT_HOOK = 'kntnt-global-styles.edit';

export const store = createReduxStore( 'kntnt-global-styles', {
	reducer,
	actions: {
		...siteActions,
		...textActions,
		...savingActions,
		...backupActions,
		...previewActions,
		...workspaceActions,
		...blocksActions,
		...reviewActions,
		/** For scripts: asks `draft/` to make this the working text, once the stylesheet is fetched. */
		edit: ( css: string ) => (): unknown => doAction( EDIT_HOOK, css ),
	},
	selectors,
} );

register( store );

/** The page's registry of stores, or one of a test's own. */
export interface Registry {
	select: typeof select;
	dispatch: typeof dispatch;
	subscribe: typeof subscribe;
}
