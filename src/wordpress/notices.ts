import { dispatch } from '@wordpress/data';
import { store as notices } from '@wordpress/notices';
import { customizer } from './customizer';
import { currentScreen } from './screen';

export type NoticeStatus = 'success' | 'info' | 'warning' | 'error';

export interface NoticeAction {
	label: string;
	onClick: () => void;
}

const idOf = ( topic: string ): string => `kntnt-global-styles/${ topic }`;

function customizerButton( { label, onClick }: NoticeAction ): HTMLElement {
	return Object.assign( document.createElement( 'button' ), {
		type: 'button',
		className: 'button-link kntnt-global-styles-notice-action',
		textContent: label,
		onclick: () => onClick(),
	} );
}

/** The Customizer shows none of the block editor's notices. Its own take HTML, and have no actions. */
function notifyInCustomizer(
	type: NoticeStatus,
	id: string,
	textContent: string,
	actions: NoticeAction[]
): void {
	const { Notification, notifications } = customizer();
	const { innerHTML: message } = Object.assign(
		document.createElement( 'p' ),
		{ textContent }
	);
	const notification = new Notification( id, {
		type,
		message,
		dismissible: true,
	} );
	const render = notification.render.bind( notification );
	notification.render = () => {
		const rendered = render();
		rendered[ 0 ]?.append( ...actions.map( customizerButton ) );
		return rendered;
	};
	notifications.remove( id );
	notifications.add( notification );
}

/** Shows a notice in the way that this screen can. It replaces an earlier one on the same topic. */
export function notify(
	status: NoticeStatus,
	topic: string,
	message: string,
	actions: NoticeAction[] = []
): void {
	const screen = currentScreen();
	if ( screen === 'customizer' ) {
		notifyInCustomizer( status, idOf( topic ), message, actions );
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
		customizer().notifications.remove( idOf( topic ) );
	} else {
		dispatch( notices ).removeNotice( idOf( topic ) );
	}
}
