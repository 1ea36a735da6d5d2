import type { Action, Answer, Site, State, Stylesheet } from './types';

const EMPTY: State = {
	// The server's first state follows before anything is rendered.
	site: {} as Site,
	canEdit: false,
	isFiltered: false,
	suggestions: [],
	published: null,
	working: null,
	checkpoint: null,
	backup: null,
	warning: null,
	served: null,
	live: null,
	analysis: null,
	previewRound: 0,
	previewError: null,
	target: null,
	copied: [],
	groups: [],
	terms: [],
	moved: [],
	moving: null,
	isOpen: false,
	openings: 0,
	isDocked: false,
	isSaving: false,
	saveError: null,
};

/** Takes in a newer published stylesheet, and moves the user's texts on to it as far as `follow` allows. */
function receive(
	state: State,
	{ stylesheet, warning }: Answer,
	follow: ( text: Stylesheet ) => Stylesheet
): State {
	return {
		...state,
		published: stylesheet,
		working: state.working ? follow( state.working ) : stylesheet,
		checkpoint: state.checkpoint ? follow( state.checkpoint ) : stylesheet,
		warning: warning ?? null,
	};
}

export function reducer( state: State = EMPTY, action: Action ): State {
	switch ( action.type ) {
		case 'SET':
			return { ...state, ...action.values };
		case 'OPEN':
			return {
				...state,
				isOpen: state.canEdit,
				checkpoint: state.isOpen ? state.checkpoint : state.working,
				target: action.target ?? null,
				openings: state.openings + 1,
			};
		case 'SET_DOCKED':
			// What is typed in the dock is the draft at once, so Cancel never reaches back past it.
			return action.isDocked === state.isDocked
				? state
				: {
						...state,
						isDocked: action.isDocked,
						checkpoint: state.working,
					};
		case 'CANCEL':
			return {
				...state,
				isOpen: false,
				target: null,
				working: state.checkpoint,
			};
		case 'RECEIVE_STYLESHEET':
			// A draft keeps the version that it started from, or it would overwrite others' work.
			return receive( state, action, ( text ) =>
				text.css === state.published?.css ||
				text.css === action.stylesheet.css
					? action.stylesheet
					: text
			);
		case 'EDIT': {
			const isSameDraft =
				state.working?.css !== state.published?.css &&
				action.css !== state.published?.css;
			return {
				...state,
				working: state.working && { ...state.working, css: action.css },
				saveError: isSameDraft ? state.saveError : null,
			};
		}
		case 'MOVE_STYLES':
			return {
				...reducer( state, { type: 'EDIT', css: action.css } ),
				moved: [ ...new Set( [ ...state.moved, action.name ] ) ],
			};
		case 'SET_CHECKPOINT':
			return { ...state, checkpoint: state.working };
		case 'START_FROM_PUBLISHED': {
			const working = state.published && {
				...state.published,
				css: action.css ?? state.published.css,
			};
			return {
				...state,
				working,
				checkpoint: working,
				saveError: null,
				moved: action.css ? state.moved : [],
			};
		}
		case 'RESTORE_BACKUP': {
			const { css, version, moved = [] } = action.backup;
			return { ...state, backup: null, working: { css, version }, moved };
		}
		case 'RECEIVE_PREVIEW': {
			const { preview } = action;
			// An answer about older text must not put that back in the canvas.
			const isCurrent = preview.source === state.working?.css;
			return {
				...state,
				served: isCurrent ? preview : state.served,
				live: isCurrent && ! state.isOpen ? null : state.live,
				isFiltered: !! preview.filtered,
				suggestions: preview.suggestions,
				groups: preview.groups ?? [],
				terms: preview.terms ?? [],
				analysis: preview,
				previewError: null,
			};
		}
		case 'REFRESH_PREVIEW':
			return { ...state, previewRound: state.previewRound + 1 };
		case 'SAVE_SUCCESS': {
			const { sent, stylesheet } = action;
			// What was typed meanwhile goes on from the new version.
			const follow = ( text: Stylesheet ): Stylesheet => {
				if ( text.css === sent.css ) {
					return stylesheet;
				}
				return text.version === sent.version
					? { css: text.css, version: stylesheet.version }
					: text;
			};
			return {
				...receive( state, action, follow ),
				isSaving: false,
				moved: sent.css === state.working?.css ? [] : state.moved,
				// What stopped a preview may be over too.
				previewRound:
					state.previewRound + ( state.previewError ? 1 : 0 ),
			};
		}
		default:
			return state;
	}
}
