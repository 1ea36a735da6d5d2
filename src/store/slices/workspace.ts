/** Whether the workspace is open, where, and what for. */
import type { Incoming, Target } from '../types';
import type { ActionOf } from './action-of';

export interface WorkspaceState {
	isOpen?: boolean;
	/** Counts the times that the workspace was asked for, also while it was open. */
	openings: number;
	isDocked?: boolean;
	target?: Target;
	incoming?: Incoming;
}

export const workspaceActions = {
	open: ( target?: Target ) => ( { type: 'OPEN', target } ) as const,
	/** The working text stays. */
	close: () => ( { type: 'CLOSE' } ) as const,
	clearTarget: () => ( { type: 'CLEAR_TARGET' } ) as const,
	setDocked: ( isDocked: boolean ) =>
		( { type: 'SET_DOCKED', isDocked } ) as const,
	/** Without a file, the import is over. */
	setIncoming: ( incoming?: Incoming ) =>
		( { type: 'SET_INCOMING', incoming } ) as const,
};

export function workspace(
	state: WorkspaceState = { openings: 0 },
	action: ActionOf< typeof workspaceActions >
): WorkspaceState {
	switch ( action.type ) {
		case 'OPEN':
			return {
				...state,
				isOpen: true,
				openings: state.openings + 1,
				target: action.target,
			};
		case 'CLOSE':
			return { openings: state.openings, isDocked: state.isDocked };
		case 'CLEAR_TARGET':
			return { ...state, target: undefined };
		case 'SET_DOCKED':
			return { ...state, isDocked: action.isDocked };
		case 'SET_INCOMING':
			return { ...state, incoming: action.incoming };
		default:
			return state;
	}
}
