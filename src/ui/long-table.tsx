import { useShowMore } from './use-show-more';

interface Props< Row > {
	label: string;
	head: React.ReactNode;
	rows: Row[];
	/** Gives a row's cells. */
	children: ( row: Row ) => React.ReactNode;
}

/** A table that shows a hundred more rows at a time, since a framework has thousands. */
export function LongTable< Row >( {
	label,
	head,
	rows,
	children,
}: Props< Row > ): JSX.Element {
	const [ shown, showMore ] = useShowMore( rows );
	return (
		<>
			<table className="kntnt-global-styles-table" aria-label={ label }>
				<thead>
					<tr>{ head }</tr>
				</thead>
				<tbody>
					{ shown.map( ( row, index ) => (
						<tr key={ index }>{ children( row ) }</tr>
					) ) }
				</tbody>
			</table>
			{ showMore }
		</>
	);
}
