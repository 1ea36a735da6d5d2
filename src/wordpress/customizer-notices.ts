import { customizer } from './customizer';
import type { NoticeAction, NoticeStatus } from './notice-types';

function customizerButton( { label, onClick }: NoticeAction ): HTMLElement {
	return Object.assign( document.createElement( 'button' ), {
		type: 'button',
		className: 'button-link kntnt-global-styles-notice-action',
		textContent: label,
		onclick: () => onClick(),
	} );
}

/** The Customizer shows none of the block editor's notices. Its own take HTML, and have no actions. */
export function add(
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

export const remove = ( id: string ): void =>
	customizer().notifications.remove( id );
