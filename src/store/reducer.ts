import type { Action, State } from './types';

const EMPTY: State = {
	canEdit: false,
	suggestions: [],
	saved: null,
	draft: null,
	canvasCss: null,
	isOpen: false,
	isSaving: false,
	error: null,
};

export function reducer( state: State = EMPTY, action: Action ): State {
	switch ( action.type ) {
		case 'START':
			return { ...state, ...action.initial };
		case 'OPEN':
			return { ...state, isOpen: state.canEdit };
		case 'CLOSE':
			return { ...state, isOpen: false };
		case 'RECEIVE_STYLESHEET':
			// A draft keeps the version that it started from, or it would overwrite others' work.
			return state.draft === null
				? { ...state, saved: action.stylesheet }
				: state;
		case 'SET_DRAFT':
			return {
				...state,
				error: null,
				draft:
					action.css === state.saved?.css && ! state.isSaving
						? null
						: action.css,
			};
		case 'RECEIVE_PREVIEW':
			return {
				...state,
				canvasCss: action.css,
				suggestions: action.suggestions,
			};
		case 'SAVE_START':
			return { ...state, isSaving: true, error: null };
		case 'SAVE_SUCCESS':
			return {
				...state,
				isSaving: false,
				saved: action.stylesheet,
				draft: state.draft === action.sent ? null : state.draft,
			};
		case 'SAVE_FAILURE':
			return { ...state, isSaving: false, error: action.error };
		default:
			return state;
	}
}
