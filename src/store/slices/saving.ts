/** How far publishing has come, and what stands in its way. */
import type { Clash, Stylesheet } from '../types';
import type { ActionOf } from './action-of';
import type { TextAction } from './text';

/** The clashes between a working text and a published one. */
export interface Conflict {
	mine: string;
	/** The version that the working text started from. */
	base: string;
	theirs: Stylesheet;
	clashes: Clash[];
}

export interface SavingState {
	isSaving?: boolean;
	error?: string;
	/** Whether the answer to a save was lost, so that the stored text may be another than we know. */
	isUnsure?: boolean;
	/** The line of the syntax error for which the draft did not go with the document. */
	heldAt?: number;
	conflict?: Conflict;
	/** Why visitors get no file. */
	warning?: string;
}

export const savingActions = {
	startSaving: () => ( { type: 'START_SAVING' } ) as const,
	endSaving: ( error?: string, isUnsure?: boolean ) =>
		( { type: 'END_SAVING', error, isUnsure } ) as const,
	holdBack: ( line?: number ) => ( { type: 'HOLD_BACK', line } ) as const,
	findClashes: ( conflict: Conflict ) =>
		( { type: 'FIND_CLASHES', conflict } ) as const,
	receiveWarning: ( warning?: string ) =>
		( { type: 'RECEIVE_WARNING', warning } ) as const,
};

export type SavingAction = ActionOf< typeof savingActions >;

export function saving(
	state: SavingState = {},
	action: SavingAction | TextAction
): SavingState {
	switch ( action.type ) {
		case 'START_SAVING':
			return { isSaving: true, warning: state.warning };
		case 'END_SAVING':
			return {
				...state,
				isSaving: false,
				error: action.error,
				isUnsure: action.isUnsure,
			};
		case 'HOLD_BACK':
			return { ...state, heldAt: action.line };
		case 'FIND_CLASHES':
			return { ...state, conflict: action.conflict };
		case 'RECEIVE_WARNING':
			return { ...state, warning: action.warning };
		case 'CHANGE_TEXT':
			// What stopped one draft does not concern the next.
			return ! state.isUnsure &&
				action.text.css === action.text.published?.css
				? { isSaving: state.isSaving, warning: state.warning }
				: state;
		default:
			return state;
	}
}
