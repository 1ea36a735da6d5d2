export interface ClassRow {
	name: string;
	description: string;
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

export interface Names {
	from: string;
	to: string;
}
