export interface Settings {
	prune: boolean;
	safelist: string[];
	shorten: boolean;
	exclude: string[];
	strategy: 'minimal' | 'hash';
	alphabet: string;
	start_index: number;
	algorithm: string;
	length: number;
	template: string;
	prefix: string;
	suffix: string;
}

interface Sizes {
	raw: number;
	gzip: number;
}

export interface Report {
	before: Sizes;
	after: Sizes;
	gain: Record< 'guard' | 'list' | 'one_view' | 'five_views', number >;
	advice: string[];
	unread: string[];
	dropped: string[];
	names: { name: string; short: string; reason: string }[];
	learned: number;
	/** What a visitor was seen to get, while a switch is on. */
	served: { optimized: boolean | null; message: string } | null;
	visitor_url: string;
}

/** Runs a change on the server, and says so when it is done. */
export type Apply = (
	change: () => Promise< unknown >,
	message: string
) => void;
