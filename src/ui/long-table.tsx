import { useShowMore } from './use-show-more';

interface Props< Row > {
	label: string;
	head: React.ReactNode;
	rows: Row[];
	/** The heading that a row stands under. */
	headingOf?: ( row: Row ) => string;
	/** Gives a row's cells. */
	children: ( row: Row ) => React.ReactNode;
}

/** A table that shows a hundred more rows at a time, since a framework has thousands. */
export function LongTable< Row >( {
	label,
	head,
	rows,
	headingOf,
	children,
}: Props< Row > ): JSX.Element {
	const [ shown, showMore ] = useShowMore( rows );
	const sections: { heading?: string; rows: Row[] }[] = [];
	for ( const row of shown ) {
		const heading = headingOf?.( row );
		if ( ! sections.length || sections.at( -1 )!.heading !== heading ) {
			sections.push( { heading, rows: [] } );
		}
		sections.at( -1 )!.rows.push( row );
	}
	return (
		<>
			<table className="kntnt-global-styles-table" aria-label={ label }>
				<thead>
					<tr>{ head }</tr>
				</thead>
				{ sections.map( ( section, place ) => (
					<tbody key={ place }>
						{ section.heading && (
							<tr>
								<td colSpan={ 9 }>
									<h2>{ section.heading }</h2>
								</td>
							</tr>
						) }
						{ section.rows.map( ( row, index ) => (
							<tr key={ index }>{ children( row ) }</tr>
						) ) }
					</tbody>
				) ) }
			</table>
			{ showMore }
		</>
	);
}
