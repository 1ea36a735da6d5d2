export interface ClassRow {
	name: string;
	description: string;
	group?: string;
	defined: boolean;
	uses: number;
	generated: boolean;
}

/** A piece of content that uses a class. */
export interface Item {
	id: number | string;
	type: string;
	label: string;
	title: string;
	edit_url: string;
	/** Why a rename cannot change it. */
	obstacle: string | null;
}

/** A place that the search has found. */
export interface Mention extends Item {
	name: string;
	/** Whether it is CSS or a script that will miss renamed content. */
	selects: boolean;
}

export interface OldName {
	name: string;
	to: string;
	/** Whether it has rules of its own again. */
	defined: boolean;
}

export interface Names {
	from: string;
	to: string;
}
