import { dispatch } from '@wordpress/data';
import { store as notices } from '@wordpress/notices';

interface NoticeAction {
	label: string;
	onClick: () => void;
}

/** Shows a notice in the editor. It replaces an earlier one on the same topic. */
export function notify(
	status: 'success' | 'info' | 'warning' | 'error',
	topic: string,
	message: string,
	actions: NoticeAction[] = []
): void {
	dispatch( notices ).createNotice( status, message, {
		id: `kntnt-global-styles/${ topic }`,
		type: status === 'success' ? 'snackbar' : 'default',
		actions,
	} );
}

export function withdraw( topic: string ): void {
	dispatch( notices ).removeNotice( `kntnt-global-styles/${ topic }` );
}
