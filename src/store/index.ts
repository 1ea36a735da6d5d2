import { createReduxStore, register } from '@wordpress/data';
import * as actions from './actions';
import { reducer } from './reducer';
import { load } from './requests';
import * as selectors from './selectors';

export const store = createReduxStore( 'kntnt-global-styles', {
	reducer,
	actions: { ...actions, load },
	selectors,
} );

register( store );
