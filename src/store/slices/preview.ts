/** What the canvas and the site preview show, and what the server has found in the text. */
import type { LiveCss, Preview } from '../types';
import type { ActionOf } from './action-of';

export interface PreviewState {
	/** What the server made for the canvas. It is missing while that is still what the page came with. */
	served?: Preview;
	/** What the canvas shows instead, until the workspace is closed and the server has caught up. */
	live?: LiveCss;
	/** The server's last answer, which may be about an older text. */
	analysis?: Preview;
	/** Counts the times that the same text had to be previewed again. */
	round: number;
	error?: string;
}

export const previewActions = {
	/** `isCurrent` tells whether it is of the working text as that is by now. */
	receivePreview: ( received: Preview, isCurrent?: boolean ) =>
		( { type: 'RECEIVE_PREVIEW', preview: received, isCurrent } ) as const,
	showLive: ( live: LiveCss ) => ( { type: 'SHOW_LIVE', live } ) as const,
	/** Has the same text previewed again, as after a change of settings. */
	refreshPreview: () => ( { type: 'REFRESH_PREVIEW' } ) as const,
	failPreview: ( error: string ) =>
		( { type: 'FAIL_PREVIEW', error } ) as const,
};

export function preview(
	state: PreviewState = { round: 0 },
	action: ActionOf< typeof previewActions >
): PreviewState {
	switch ( action.type ) {
		case 'RECEIVE_PREVIEW':
			return {
				...state,
				// An answer about older text must not put that back in the canvas.
				served: action.isCurrent ? action.preview : state.served,

				analysis: action.preview,
				error: undefined,
			};
		case 'SHOW_LIVE':
			return { ...state, live: action.live };
		case 'REFRESH_PREVIEW':
			return { ...state, round: state.round + 1 };
		case 'FAIL_PREVIEW':
			return { ...state, error: action.error };
		default:
			return state;
	}
}
