/** What is being done with blocks' classes. */
import type { ActionOf } from './action-of';

export interface BlocksState {
	/** The classes last copied from a block. */
	copied: string[];
	/** The block whose styles are being moved to a class. */
	moving: string | null;
}

export const blocksActions = {
	copyClasses: ( copied: string[] ) =>
		( { type: 'COPY_CLASSES', copied } ) as const,
	setMoving: ( moving: string | null ) =>
		( { type: 'SET_MOVING', moving } ) as const,
};

export function blocks(
	state: BlocksState = { copied: [], moving: null },
	action: ActionOf< typeof blocksActions >
): BlocksState {
	switch ( action.type ) {
		case 'COPY_CLASSES':
			return { ...state, copied: action.copied };
		case 'SET_MOVING':
			return { ...state, moving: action.moving };
		default:
			return state;
	}
}
