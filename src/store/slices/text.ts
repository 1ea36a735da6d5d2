/** What `draft/working-text.ts` says of the text, for all who read it. Nothing else writes here. */
import type { MovedClass, Stylesheet } from '../types';
import type { ActionOf } from './action-of';

/** The texts are missing until the stylesheet is first needed. */
export interface TextState {
	/** The stored stylesheet as last seen. */
	published?: Stylesheet;
	/** The working text. */
	css?: string;
	/** The version that it started from. */
	base?: string;
	/** What the modal's Cancel goes back to. */
	checkpoint?: string;
	moved: MovedClass[];
	/** Whether the last change was typed, and the user has not paused since. */
	isTyping?: boolean;
}

export const textActions = {
	changeText: ( next: TextState ) =>
		( { type: 'CHANGE_TEXT', text: next } ) as const,
	pauseTyping: () => ( { type: 'PAUSE_TYPING' } ) as const,
};

export type TextAction = ActionOf< typeof textActions >;

export function text(
	state: TextState = { moved: [] },
	action: TextAction
): TextState {
	switch ( action.type ) {
		case 'CHANGE_TEXT':
			return action.text;
		case 'PAUSE_TYPING':
			return { ...state, isTyping: false };
		default:
			return state;
	}
}
