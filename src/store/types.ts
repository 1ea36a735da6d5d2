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
	/** The classes of which a block must have one. With none, it needs none. */
	when: string[];
}

/** A variable that the blocks' pickers offer. */
export interface DesignToken {
	variable: string;
	kind: string;
	label: string;
	/** The one for the whole page. */
	value: string;
	/** What content stores. */
	slug: string;
}

/** Both are missing where there are no tokens. */
interface WithTokens {
	tokens?: DesignToken[];
	/** The rules that the published file gets for them. */
	tokenCss?: string;
}

export interface Stylesheet {
	css: string;
	version: string;
}

/** What came into the working text from others. */
export interface News {
	authors: string[];
	renamed: { from: string; to: string }[];
}

/** Two different changes to one thing. A text is empty where that side has nothing. */
export interface Clash {
	/** Why the two whole texts are one clash, if they are. */
	whole?: string;
	where: string;
	base: string;
	mine: string;
	theirs: string;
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
	/** The text that it was edited from, if the server has no such version. */
	base?: string;
	/** The classes that blocks' styles were moved to in it. */
	moved?: string[];
}

/** What the server found in a text. Positions are CodeMirror's. */
export interface Analysis {
	source: string;
	/** `block` is the name of one that the server does not know. */
	problems: { from: number; to: number; message: string; block?: string }[];
}

export interface Preview extends Analysis, WithTokens {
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

/** A class that blocks' styles were moved to, and that is not published yet. */
export interface MovedClass {
	name: string;
	/** Whether that was done on another page, so that the blocks are out of sight. */
	isFromElsewhere?: boolean;
}

/** A file that is being imported, and what is to be said of its encoding. */
export interface Incoming {
	css: string;
	notice: string | null;
	/** Whether it is the site's Additional CSS, whose rules apply already. */
	isLive?: boolean;
}

/** What the server tells of the site and the open post. None of it changes. */
export interface SiteFacts {
	isBlockTheme: boolean;
	/** Whether this user may add only the classes that are suggested. */
	isHintedOnly: boolean;
	/** Whether this user gets no custom colour, gradient, size or spacing. */
	isPresetsOnly: boolean;
	/** False where the content is not for the site's pages, as a mail is not. */
	reachesPages: boolean;
	/** The address of the open post's page, with a mark where its content starts. */
	markedPage: string;
	/** Lets that page render content that is not saved. */
	trialNonce: string;
	guideUrl: string;
	/** Where the CSS is published. Relative URLs resolve from there. */
	fileUrl: string;
	/** Appearance → Global Styles. */
	screenUrl: string;
	/** Starts the storage keys of this site's and this user's backups. */
	backupKey: string;
}

export interface InitialState extends WithTokens {
	site: SiteFacts;
	canEdit: boolean;
	filtered: boolean;
	groups: Groups;
	terms: Terms[];
	suggestions: Suggestion[];
}
