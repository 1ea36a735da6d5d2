import { Button } from '@wordpress/components';
import { useId } from '@wordpress/element';
import { __, _n } from '@wordpress/i18n';
import { sprintf } from '../wordpress/sprintf';
import { ItemList } from './item-list';
import type { OldName } from './types';
import { useMentions, type Mentions } from './use-mentions';

function Places( {
	name,
	mentions,
}: {
	name: string;
	mentions: Mentions;
} ): JSX.Element {
	const items = mentions.items.filter( ( item ) => item.name === name );
	const hidden = mentions.hidden.filter( ( each ) => each === name ).length;
	const count = items.length + hidden;
	if ( ! count ) {
		return (
			<>
				{ mentions.isComplete
					? __( 'None found', 'kntnt-global-styles' )
					: __( 'Not known yet', 'kntnt-global-styles' ) }
			</>
		);
	}
	return (
		<details open={ count <= 3 }>
			<summary>
				{ sprintf(
					/* translators: %d: a number of posts, files and settings. */
					_n( '%d place', '%d places', count, 'kntnt-global-styles' ),
					count
				) }
			</summary>
			<ItemList items={ items } hidden={ hidden } />
		</details>
	);
}

interface Props {
	rows: OldName[];
	onRetire: ( row: OldName ) => void;
}

/** The names that classes had before a rename, with where each is still mentioned. */
export function OldNames( { rows, onRetire }: Props ): JSX.Element {
	const id = useId();
	const mentions = useMentions(
		rows.map( ( { name } ) => name ).join( ' ' )
	);
	return (
		<section className="kntnt-global-styles-old-names">
			<h2 id={ id }>{ __( 'Old names', 'kntnt-global-styles' ) }</h2>
			{ mentions.status }
			<table className="kntnt-global-styles-table" aria-labelledby={ id }>
				<thead>
					<tr>
						<th scope="col">
							{ __( 'Old name', 'kntnt-global-styles' ) }
						</th>
						<th scope="col">
							{ __( 'Styled as', 'kntnt-global-styles' ) }
						</th>
						<th scope="col">
							{ __(
								'Still mentioned in',
								'kntnt-global-styles'
							) }
						</th>
						<td />
					</tr>
				</thead>
				<tbody>
					{ rows.map( ( row ) => (
						<tr key={ row.name }>
							<th scope="row">
								<bdi dir="ltr">{ row.name }</bdi>
							</th>
							<td>
								{ row.defined ? (
									__( 'Its own rules', 'kntnt-global-styles' )
								) : (
									<bdi dir="ltr">{ row.to }</bdi>
								) }
							</td>
							<td>
								<Places
									name={ row.name }
									mentions={ mentions }
								/>
							</td>
							<td>
								<Button
									size="small"
									variant="secondary"
									aria-label={ sprintf(
										/* translators: %s: a class name. */
										__(
											'Retire %s',
											'kntnt-global-styles'
										),
										row.name
									) }
									onClick={ () => onRetire( row ) }
								>
									{ __( 'Retire', 'kntnt-global-styles' ) }
								</Button>
							</td>
						</tr>
					) ) }
				</tbody>
			</table>
		</section>
	);
}
