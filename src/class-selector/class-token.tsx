import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { closeSmall } from '@wordpress/icons';

interface Props {
	name: string;
	onRemove: () => void;
}

export function ClassToken( { name, onRemove }: Props ): JSX.Element {
	return (
		<span className="kntnt-global-styles-token">
			<bdi className="kntnt-global-styles-token__name">{ name }</bdi>
			<Button
				size="small"
				icon={ closeSmall }
				label={ sprintf(
					/* translators: %s: a class name. */
					__( 'Remove %s', 'kntnt-global-styles' ),
					name
				) }
				onClick={ onRemove }
			/>
		</span>
	);
}
