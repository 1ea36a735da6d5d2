export interface Suggestion {
	name: string;
	description: string;
}

export interface Stylesheet {
	css: string;
	version: string;
}

export interface InitialState {
	canEdit: boolean;
	suggestions: Suggestion[];
}

export interface State extends InitialState {
	/** The stored stylesheet that the draft started from. It is fetched when the modal opens. */
	saved: Stylesheet | null;
	/** Unpublished text, or null if there is none. */
	draft: string | null;
	/** What the canvas shows; null while that is still what the page came with. */
	canvasCss: string | null;
	isOpen: boolean;
	isSaving: boolean;
	error: string | null;
}

export type Action =
	| { type: 'START'; initial: InitialState }
	| { type: 'OPEN' }
	| { type: 'CLOSE' }
	| { type: 'RECEIVE_STYLESHEET'; stylesheet: Stylesheet }
	| { type: 'SET_DRAFT'; css: string | null }
	| { type: 'RECEIVE_PREVIEW'; css: string; suggestions: Suggestion[] }
	| { type: 'SAVE_START' }
	| { type: 'SAVE_SUCCESS'; sent: string; stylesheet: Stylesheet }
	| { type: 'SAVE_FAILURE'; error: string };
