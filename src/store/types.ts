export interface Suggestion {
	name: string;
	description: string;
}

export interface Stylesheet {
	css: string;
	version: string;
}

/** Unpublished text that the browser kept from an earlier page. */
export interface Backup {
	key: string;
	css: string;
	/** The version that it was edited from. */
	version: string;
	time: number;
}

/** What the server found in a text. Positions are CodeMirror's. */
export interface Analysis {
	source: string;
	classes: [ name: string, position: number ][];
	properties: Record< string, string >;
	problems: { from: number; to: number; message: string }[];
}

export interface Preview extends Analysis {
	/** Ready for the canvas. */
	css: string;
	suggestions: Suggestion[];
}

/** The class whose rule the modal should show. */
export interface Target {
	name: string;
	/** Whether to add a rule if there is none. */
	create: boolean;
}

export interface InitialState {
	canEdit: boolean;
	/** Starts the storage keys of this site's and this user's backups. */
	backupKey: string;
	suggestions: Suggestion[];
}

export interface State extends InitialState {
	/** The stored stylesheet that the draft started from. It is fetched when the modal opens. */
	saved: Stylesheet | null;
	/** Unpublished text, or null if there is none. */
	draft: string | null;
	/** Changed text in the open modal, as of the last pause in typing. */
	typed: string | null;
	/** What someone else saved after the draft was started. */
	conflict: Stylesheet | null;
	/** The backup that is on offer. */
	backup: Backup | null;
	/** Why visitors get no file. */
	warning: string | null;
	/** What the canvas shows; null while that is still what the page came with. */
	canvasCss: string | null;
	analysis: Analysis | null;
	target: Target | null;
	/** The classes last copied from a block. */
	copied: string[];
	isOpen: boolean;
	isSaving: boolean;
	error: string | null;
}

export type Action =
	| { type: 'START'; initial: InitialState }
	| { type: 'OPEN'; target?: Target }
	| { type: 'COPY_CLASSES'; classes: string[] }
	| { type: 'CLOSE' }
	| { type: 'RECEIVE_STYLESHEET'; stylesheet: Stylesheet; warning?: string }
	| { type: 'SET_TYPED'; css: string | null }
	| { type: 'OFFER_BACKUP'; backup: Backup | null }
	| { type: 'RESTORE_BACKUP'; backup: Backup }
	| { type: 'CONFLICT'; theirs: Stylesheet }
	| { type: 'RESOLVE_CONFLICT'; css: string }
	| { type: 'SET_DRAFT'; css: string | null }
	| { type: 'RECEIVE_PREVIEW'; preview: Preview }
	| { type: 'SAVE_START' }
	| {
			type: 'SAVE_SUCCESS';
			sent: string;
			stylesheet: Stylesheet;
			warning?: string;
	  }
	| { type: 'SAVE_FAILURE'; error: string };
