import { Button } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';

const STEP = 100;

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
	const [ count, setCount ] = useState( STEP );
	return (
		<>
			<table className="kntnt-global-styles-table" aria-label={ label }>
				<thead>
					<tr>{ head }</tr>
				</thead>
				<tbody>
					{ rows.slice( 0, count ).map( ( row, index ) => (
						<tr key={ index }>{ children( row ) }</tr>
					) ) }
				</tbody>
			</table>
			{ rows.length > count && (
				<Button
					size="compact"
					variant="tertiary"
					onClick={ () => setCount( count + STEP ) }
				>
					{ sprintf(
						/* translators: %d: a number of rows. */
						__( 'Show more (%d left)', 'kntnt-global-styles' ),
						rows.length - count
					) }
				</Button>
			) }
		</>
	);
}
