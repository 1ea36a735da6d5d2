import type { Action, Site, State, Working } from './types';

const EMPTY: State = {
	// The server's first state follows before anything is rendered.
	site: {} as Site,
	canEdit: false,
	isFiltered: false,
	suggestions: [],
	published: null,
	working: null,
	conflict: null,
	news: null,
	review: null,
	shownPage: null,
	lastEdit: null,
	incoming: null,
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

/** The text that a working text started from. */
const baseOf = (
	{ base, version }: Working,
	{ published }: State
): string | undefined =>
	base ?? ( version === published?.version ? published.css : undefined );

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
		case 'RECEIVE_STYLESHEET': {
			const { stylesheet, warning = null } = action;
			// A draft keeps the version that it started from, or it would overwrite others' work.
			const follow = ( text: Working | null ): Working =>
				! text ||
				( text.css === state.published?.css &&
					text.version === state.published.version ) ||
				text.css === stylesheet.css
					? stylesheet
					: text;
			return {
				...state,
				published: stylesheet,
				working: follow( state.working ),
				checkpoint: follow( state.checkpoint ),
				warning,
			};
		}
		case 'EDIT': {
			const isSameDraft =
				state.working?.css !== state.published?.css &&
				action.css !== state.published?.css;
			return {
				...state,
				working: state.working && {
					...state.working,
					css: action.css,
					base: baseOf( state.working, state ),
				},
				saveError: isSameDraft ? state.saveError : null,
			};
		}
		case 'SET_CHECKPOINT':
			return { ...state, checkpoint: state.working };
		case 'DISCARD_DRAFT':
			return {
				...state,
				working: state.published,
				checkpoint: state.published,
				saveError: null,
				moved: [],
			};
		case 'RESTORE_BACKUP': {
			const { css, version, moved = [] } = action.backup;
			return {
				...state,
				backup: null,
				working: {
					css,
					version,
					base: baseOf( { css, version }, state ),
				},
				moved,
			};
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
		default:
			return state;
	}
}
