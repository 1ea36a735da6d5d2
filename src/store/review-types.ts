export interface ValueChange {
	/** Such as `color`, or `::before color`. */
	property: string;
	before: string;
	after: string;
}

export interface ChangedElement {
	/** Its way from the root of its page. */
	place: string;
	name: string;
	changes: ValueChange[];
}

/** Something that the draft makes worse, and the width at which it was first seen. */
export interface Harm {
	kind: 'sideways' | 'contrast' | 'hidden';
	width: number;
	places: string[];
}

export interface ReviewedPage {
	url: string;
	title: string;
	/** Whether its content has something that the changes can select or feed. */
	isUsing: boolean;
	/** There once it is checked. */
	elements?: ChangedElement[];
	/** The first width at which it differs. */
	width?: number;
	harms?: Harm[];
	/** Why it could not be checked. */
	failure?: string;
}

/** A draft, compared with the published text on some of the site's pages. */
export interface Review {
	published: string;
	draft: string;
	pages: ReviewedPage[];
	isRunning: boolean;
	/** Where the server's next pages start, if there are any. */
	next: number | null;
	/** How many pages have such content, once that is known. */
	total?: number;
	/** Whether templates or widgets have it too. */
	isShared?: boolean;
	isIndexed?: boolean;
	/** The classes that lose their last rule while content uses them, and how much content that is. */
	orphans: [ name: string, uses: number ][];
	/** The changed selectors that have matched nothing so far. */
	unmatched: string[];
	/** The same for each member of their lists, and for the rules that use a changed variable. */
	unmatchedOthers: string[];
	/** Says of each thing that could not be compared why not. */
	doubts: string[];
	error?: string;
}

export interface ShownPage {
	page: ReviewedPage;
	/** The published CSS while the page is shown as it was before, or else null. */
	before: string | null;
}
