import { useEffect } from '@wordpress/element';
import {
	notify,
	withdraw,
	type NoticeAction,
	type NoticeStatus,
} from '../wordpress/notices';

interface Props {
	status: NoticeStatus;
	topic: string;
	message: string;
	/** Must keep its identity between renders, or the notice is announced again. */
	actions?: NoticeAction[];
}

/** A notice in the editor for as long as this is rendered, so that it cannot outlive its cause. */
export function EditorNotice( {
	status,
	topic,
	message,
	actions,
}: Props ): null {
	useEffect( () => {
		notify( status, topic, message, actions );
		return () => withdraw( topic );
	}, [ status, topic, message, actions ] );
	return null;
}
