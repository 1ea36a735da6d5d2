import { dispatch } from '@wordpress/data';
import { store as notices } from '@wordpress/notices';
import { currentScreen } from './screen';
import type { NoticeAction, NoticeStatus } from './notice-types';

export type { NoticeAction, NoticeStatus };

const idOf = ( topic: string ): string => `kntnt-global-styles/${ topic }`;

/** The Customizer's part is fetched as that screen loads, so that it is there when the connection is not. */
export const customizerNotices = () =>
	import( /* webpackChunkName: "lazy-customizer" */ './customizer-notices' );

/** Shows a notice in the way that this screen can. It replaces an earlier one on the same topic. */
export function notify(
	status: NoticeStatus,
	topic: string,
	message: string,
	actions: NoticeAction[] = []
): void {
	const screen = currentScreen();
	if ( screen === 'customizer' ) {
		customizerNotices().then( ( { add } ) =>
			add( status, idOf( topic ), message, actions )
		);
		return;
	}
	// Outside its edit mode the site editor shows snackbars only, and those have room for one action.
	const isSnackbar = status === 'success' || screen === 'site';
	dispatch( notices ).createNotice( status, message, {
		id: idOf( topic ),
		type: isSnackbar ? 'snackbar' : 'default',
		explicitDismiss: isSnackbar && status !== 'success',
		actions: isSnackbar ? actions.slice( 0, 1 ) : actions,
	} );
}

export function withdraw( topic: string ): void {
	if ( currentScreen() === 'customizer' ) {
		customizerNotices().then( ( { remove } ) => remove( idOf( topic ) ) );
	} else {
		dispatch( notices ).removeNotice( idOf( topic ) );
	}
}
