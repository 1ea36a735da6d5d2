import { Button, ExternalLink } from '@wordpress/components';
import { useId, useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import type { Item } from './types';

const STEP = 100;

interface Props {
	items: Item[];
	/** How many more there are that the user may not see. */
	hidden?: number;
	withObstacles?: boolean;
}

/** Places with links to them, a hundred more at a time. */
export function ItemList( {
	items,
	hidden = 0,
	withObstacles,
}: Props ): JSX.Element {
	const [ count, setCount ] = useState( STEP );
	return (
		<>
			<ul className="kntnt-global-styles-places">
				{ items
					.slice( 0, count )
					.map(
						(
							{ label, title, edit_url: url, obstacle },
							index
						) => (
							<li key={ index }>
								{ url ? (
									<ExternalLink href={ url }>
										{ title }
									</ExternalLink>
								) : (
									<bdi>{ title }</bdi>
								) }{ ' ' }
								({ label }){ ' ' }
								{ withObstacles && obstacle && (
									<small>{ obstacle }</small>
								) }
							</li>
						)
					) }
			</ul>
			{ items.length > count && (
				<Button
					size="compact"
					variant="tertiary"
					onClick={ () => setCount( count + STEP ) }
				>
					{ sprintf(
						/* translators: %d: a number of rows. */
						__( 'Show more (%d left)', 'kntnt-global-styles' ),
						items.length - count
					) }
				</Button>
			) }
			{ hidden > 0 && (
				<p>
					{ sprintf(
						/* translators: %d: a number of posts. */
						_n(
							'%d more that you may not read.',
							'%d more that you may not read.',
							hidden,
							'kntnt-global-styles'
						),
						hidden
					) }
				</p>
			) }
		</>
	);
}

export function ItemSection( {
	title,
	items,
	hidden = 0,
}: Props & { title: string } ): JSX.Element {
	const id = useId();
	return (
		<section aria-labelledby={ id }>
			<h3>
				<span id={ id }>{ title }</span> ({ items.length + hidden })
			</h3>
			<ItemList items={ items } hidden={ hidden } withObstacles />
		</section>
	);
}
