import type { ClassRow } from './types';

export type Filter = 'all' | 'unused' | 'undefined';

export interface View {
	search: string;
	filter: Filter;
	sort: 'name' | 'uses';
	isDescending: boolean;
}

const collator = new Intl.Collator( undefined, { numeric: true } );

/** The rows to show. An incomplete index calls nothing unused. */
export function arrange(
	rows: ClassRow[],
	{ search, filter, sort, isDescending }: View,
	isIndexed: boolean
): ClassRow[] {
	const query = search.trim().toLowerCase();
	const passes = {
		all: ( row: ClassRow ) =>
			row.defined || ! row.generated || query !== '',
		unused: ( row: ClassRow ) => isIndexed && row.defined && ! row.uses,
		undefined: ( row: ClassRow ) =>
			! row.defined && row.uses > 0 && ! row.generated,
	}[ filter ];
	return rows
		.filter(
			( row ) =>
				passes( row ) &&
				`${ row.name } ${ row.description }`
					.toLowerCase()
					.includes( query )
		)
		.sort(
			( a, b ) =>
				( ( sort === 'uses' && a.uses - b.uses ) ||
					collator.compare( a.name, b.name ) ) *
				( isDescending ? -1 : 1 )
		);
}
