import type { Groups, Suggestion } from '../store/types';

/** Keeps each group together, where its best match is. */
export function byGroup(
	suggestions: Suggestion[],
	groups: Groups
): Suggestion[] {
	const headings = new Map( groups );
	const runs = new Map< string | undefined, Suggestion[] >();
	for ( const suggestion of suggestions ) {
		const group = headings.get( suggestion.name );
		const run = runs.get( group ) ?? [];
		run.push( group ? { ...suggestion, group } : suggestion );
		runs.set( group, run );
	}
	return [ ...runs.values() ].flat();
}
