import type { Action, State } from './types';

const EMPTY: State = {
	canEdit: false,
	suggestions: [],
	backupKey: '',
	saved: null,
	typed: null,
	conflict: null,
	backup: null,
	warning: null,
	draft: null,
	canvasCss: null,
	analysis: null,
	target: null,
	copied: [],
	isOpen: false,
	isSaving: false,
	error: null,
};

export function reducer( state: State = EMPTY, action: Action ): State {
	switch ( action.type ) {
		case 'START':
			return { ...state, ...action.initial };
		case 'OPEN':
			return {
				...state,
				isOpen: state.canEdit,
				target: action.target ?? null,
			};
		case 'COPY_CLASSES':
			return { ...state, copied: action.classes };
		case 'CLOSE':
			return { ...state, isOpen: false, typed: null, target: null };
		case 'SET_TYPED':
			return { ...state, typed: state.isOpen ? action.css : null };
		case 'OFFER_BACKUP':
			return { ...state, backup: action.backup };
		case 'RESTORE_BACKUP': {
			const latest = state.conflict ?? state.saved;
			return {
				...state,
				backup: null,
				typed: null,
				draft: action.backup.css,
				conflict:
					action.backup.version === latest?.version ? null : latest,
				saved: latest && { ...latest, version: action.backup.version },
			};
		}
		case 'CONFLICT':
			return {
				...state,
				isSaving: false,
				isOpen: true,
				conflict: action.theirs,
				draft: state.draft ?? state.saved?.css ?? null,
			};
		case 'RESOLVE_CONFLICT':
			return {
				...state,
				saved: state.conflict,
				conflict: null,
				typed: null,
				draft: action.css === state.conflict?.css ? null : action.css,
			};
		case 'RECEIVE_STYLESHEET':
			// Unpublished text keeps the version that it started from, or it would overwrite others' work.
			return state.draft === null && state.typed === null
				? {
						...state,
						saved: action.stylesheet,
						conflict: null,
						warning: action.warning ?? null,
					}
				: state;
		case 'SET_DRAFT':
			return {
				...state,
				error: null,
				typed: null,
				draft:
					action.css === state.saved?.css &&
					! state.isSaving &&
					! state.conflict
						? null
						: action.css,
			};
		case 'RECEIVE_PREVIEW':
			return {
				...state,
				canvasCss: action.preview.css,
				suggestions: action.preview.suggestions,
				analysis: action.preview,
			};
		case 'SAVE_START':
			return { ...state, isSaving: true, error: null };
		case 'SAVE_SUCCESS':
			return {
				...state,
				isSaving: false,
				saved: action.stylesheet,
				conflict: null,
				warning: action.warning ?? null,
				draft: state.draft === action.sent ? null : state.draft,
			};
		case 'SAVE_FAILURE':
			return { ...state, isSaving: false, error: action.error };
		default:
			return state;
	}
}
