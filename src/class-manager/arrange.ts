import type { ClassRow } from './types';

export type Filter = 'all' | 'unused' | 'undefined';

export interface View {
	search: string;
	filter: Filter;
	sort: 'name' | 'uses';
	isDescending: boolean;
}

const collator = new Intl.Collator( undefined, { numeric: true } );

/** The rows to show. Nothing is called unused until the index is complete, and it is known which classes the site's pages have `printed`. */
export function arrange(
	rows: ClassRow[],
	{ search, filter, sort, isDescending }: View,
	isIndexed: boolean,
	printed?: Set< string >
): ClassRow[] {
	const query = search.trim().toLowerCase();
	const passes = {
		all: ( row: ClassRow ) =>
			row.defined || ! row.generated || query !== '',
		unused: ( row: ClassRow ) =>
			isIndexed &&
			row.defined &&
			! row.uses &&
			printed?.has( row.name ) === false,
		undefined: ( row: ClassRow ) =>
			! row.defined && row.uses > 0 && ! row.generated,
	}[ filter ];
	// Sorted by name, the groups keep the order of the stylesheet, and classes without one come last.
	const groups = [
		...new Set( rows.flatMap( ( { group } ) => group ?? [] ) ),
		undefined,
	];
	const byGroup = ( a: ClassRow, b: ClassRow ): number =>
		sort === 'name'
			? groups.indexOf( a.group ) - groups.indexOf( b.group )
			: 0;
	return rows
		.filter(
			( row ) =>
				passes( row ) &&
				`${ row.name } ${ row.description } ${ row.group ?? '' }`
					.toLowerCase()
					.includes( query )
		)
		.sort(
			( a, b ) =>
				byGroup( a, b ) ||
				( ( sort === 'uses' && a.uses - b.uses ) ||
					collator.compare( a.name, b.name ) ) *
					( isDescending ? -1 : 1 )
		);
}
