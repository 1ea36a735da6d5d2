import { Button, ExternalLink } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { useRequest } from '../ui/use-request';
import type { Item } from './types';

export function ItemList( {
	items,
	withObstacles,
}: {
	items: Item[];
	withObstacles: boolean;
} ): JSX.Element {
	return (
		<ul>
			{ items.map(
				( { id, type, label, title, edit_url: url, obstacle } ) => (
					<li key={ `${ type }/${ id }` }>
						{ url ? (
							<ExternalLink href={ url }>{ title }</ExternalLink>
						) : (
							title
						) }{ ' ' }
						({ label }){ ' ' }
						{ withObstacles && obstacle && (
							<strong>
								{ sprintf(
									/* translators: %s: the reason. */
									__(
										'Keeps the old name. %s',
										'kntnt-global-styles'
									),
									obstacle
								) }
							</strong>
						) }
					</li>
				)
			) }
		</ul>
	);
}

interface Props {
	name: string;
	withObstacles: boolean;
	after?: string;
}

/** The content that uses a class, a page at a time. */
export function UsageList( {
	name,
	withObstacles,
	after = '',
}: Props ): JSX.Element {
	const { data, placeholder } = useRequest< {
		items: Item[];
		hidden: number;
		next: string | null;
	} >( `/usage?${ new URLSearchParams( { name, after } ) }` );
	const [ wantsMore, setWantsMore ] = useState( false );
	if ( ! data ) {
		return placeholder;
	}
	const { items, hidden, next } = data;
	return (
		<>
			{ ! after && ! items.length && ! hidden && (
				<p>
					{ __(
						'No indexed content uses this class.',
						'kntnt-global-styles'
					) }
				</p>
			) }
			<ItemList items={ items } withObstacles={ withObstacles } />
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
			{ next && ! wantsMore && (
				<Button
					size="compact"
					variant="tertiary"
					onClick={ () => setWantsMore( true ) }
				>
					{ __( 'Show more', 'kntnt-global-styles' ) }
				</Button>
			) }
			{ next && wantsMore && (
				<UsageList
					name={ name }
					withObstacles={ withObstacles }
					after={ next }
				/>
			) }
		</>
	);
}
