import { Button } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { useRequest } from '../ui/use-request';
import { classesInEditor } from '../wordpress/classes-in-editor';
import { ItemList } from './item-list';
import type { Item } from './types';

interface Props {
	name: string;
	after?: string;
}

/** The content that uses a class, a page at a time. */
export function UsageList( { name, after = '' }: Props ): JSX.Element {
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
	const isInEditor = ! after && classesInEditor().includes( name );
	return (
		<>
			{ isInEditor && (
				<p>
					{ __(
						'The open document uses this class.',
						'kntnt-global-styles'
					) }
				</p>
			) }
			{ ! after && ! isInEditor && ! items.length && ! hidden && (
				<p>
					{ __(
						'No indexed content uses this class.',
						'kntnt-global-styles'
					) }
				</p>
			) }
			<ItemList items={ items } hidden={ hidden } />
			{ next && ! wantsMore && (
				<Button
					size="compact"
					variant="tertiary"
					onClick={ () => setWantsMore( true ) }
				>
					{ __( 'Show more', 'kntnt-global-styles' ) }
				</Button>
			) }
			{ next && wantsMore && <UsageList name={ name } after={ next } /> }
		</>
	);
}
