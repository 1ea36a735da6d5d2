import { ExternalLink } from '@wordpress/components';
import { useId } from '@wordpress/element';
import { _n } from '@wordpress/i18n';
import { useShowMore } from '../ui/use-show-more';
import { sprintf } from '../wordpress/sprintf';
import type { Item } from './types';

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
	const [ shown, showMore ] = useShowMore( items );
	return (
		<>
			<ul className="kntnt-global-styles-places">
				{ shown.map(
					( { label, title, edit_url: url, obstacle }, index ) => (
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
			{ showMore }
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
