import type { Review, ShownPage } from './review-types';

export interface Suggestion {
	name: string;
	description: string;
	group?: string;
}

/** The heading of each class that is filed under one. */
export type Groups = [ name: string, heading: string ][];

/** A group that is more than a heading. */
export interface Terms {
	name: string;
	choose: 'one' | 'any' | null;
	/** Block types, namespaces such as `kadence/*`, `text` and `body`. With none, the group is for all. */
	blocks: string[];
	classes: string[];
}

export interface Stylesheet {
	css: string;
	version: string;
}

/** A text that is being edited. `version` and `base` are those of the published text that it started from. */
export interface Working extends Stylesheet {
	/** A draft that the browser has kept lacks it, and the server looks it up. */
	base?: string;
}

/** What came into the working text from others. */
export interface News {
	authors: string[];
	renamed: { from: string; to: string }[];
}

/** Two different changes to one thing. A text is empty where that side has nothing. */
export interface Clash {
	where: string;
	base: string;
	mine: string;
	theirs: string;
}

/** The clashes between a working text and a published one. */
export interface Conflict {
	mine: Working;
	theirs: Stylesheet;
	clashes: Clash[];
}

/** What the server says is stored. */
export interface Answer {
	stylesheet: Stylesheet;
	warning?: string;
	/** There if a save was merged with the changes of others. */
	merged?: News;
}

/** Unpublished text that the browser kept from an earlier page, with the version that it was edited from. */
export interface Backup extends Stylesheet {
	key: string;
	time: number;
	/** The classes that blocks' styles were moved to in it. */
	moved?: string[];
}

/** What the server found in a text. Positions are CodeMirror's. */
export interface Analysis {
	source: string;
	/** `block` is the name of one that the server does not know. */
	problems: { from: number; to: number; message: string; block?: string }[];
}

export interface Preview extends Analysis {
	/** Ready for the canvas. */
	css: string;
	suggestions: Suggestion[];
	groups?: Groups;
	terms?: Terms[];
	/** Whether the site makes more of the text than a minified copy. */
	filtered?: true;
}

/** The working text as the canvas shows it while it is edited: in many short sheets, so that a key changes one. */
export interface LiveCss {
	/** It has the imports, and stands where the stylesheet does. */
	first: string;
	rest: string[];
}

/** The class whose rule the workspace should show. */
export interface Target {
	name: string;
	/** Whether to add a rule if there is none. */
	create: boolean;
}

/** What the server tells of the site and the open post. None of it changes. */
export interface Site {
	isBlockTheme: boolean;
	/** Whether this user may add only the classes that are suggested. */
	isHintedOnly: boolean;
	/** False where the content is not for the site's pages, as a mail is not. */
	reachesPages: boolean;
	/** The address of the open post's page, with a mark where its content starts. */
	markedPage: string;
	/** Lets that page render content that is not saved. */
	trialNonce: string;
	/** Where the CSS is published. Relative URLs resolve from there. */
	fileUrl: string;
	/** Appearance → Global Styles. */
	screenUrl: string;
	/** Starts the storage keys of this site's and this user's backups. */
	backupKey: string;
}

export interface InitialState {
	site: Site;
	canEdit: boolean;
	isFiltered: boolean;
	groups: Groups;
	terms: Terms[];
	suggestions: Suggestion[];
}

export interface State extends InitialState {
	/** The stored stylesheet as last seen. It is fetched when the modal opens. */
	published: Stylesheet | null;
	/** The text that every view edits, with the version that it was edited from. */
	working: Working | null;
	conflict: Conflict | null;
	/** Is new each time that others' changes are merged into the working text. */
	news: News | null;
	review: Review | null;
	/** The reviewed page that the site preview shows. */
	shownPage: ShownPage | null;
	/** What a dialog did to the text while the workspace was closed. */
	lastEdit: { before: string; after: string } | null;
	/** A file that is being imported, and what is to be said of its encoding. */
	incoming: { css: string; notice: string | null } | null;
	/** What the modal's Cancel goes back to. */
	checkpoint: Working | null;
	/** The backup that is on offer. */
	backup: Backup | null;
	/** Why visitors get no file. */
	warning: string | null;
	/** What the server made for the canvas; null while that is still what the page came with. */
	served: Preview | null;
	/** What the canvas shows instead, until the workspace is closed and the server has caught up. */
	live: LiveCss | null;
	analysis: Analysis | null;
	/** Counts the times that the same text had to be previewed again. */
	previewRound: number;
	previewError: string | null;
	target: Target | null;
	/** The classes last copied from a block. */
	copied: string[];
	/** The classes that blocks' styles were moved to in the draft. */
	moved: string[];
	/** The block whose styles are being moved to a class. */
	moving: string | null;
	isOpen: boolean;
	/** Counts the times that the workspace was asked for, also while it was open. */
	openings: number;
	isDocked: boolean;
	isSaving: boolean;
	saveError: string | null;
}

export type Action =
	| { type: 'SET'; values: Partial< State > }
	| { type: 'OPEN'; target?: Target }
	| { type: 'SET_DOCKED'; isDocked: boolean }
	| { type: 'CANCEL' }
	| ( { type: 'RECEIVE_STYLESHEET' } & Answer )
	| { type: 'EDIT'; css: string }
	| { type: 'SET_CHECKPOINT' }
	| { type: 'DISCARD_DRAFT' }
	| { type: 'RESTORE_BACKUP'; backup: Backup }
	| { type: 'RECEIVE_PREVIEW'; preview: Preview }
	| { type: 'REFRESH_PREVIEW' };
