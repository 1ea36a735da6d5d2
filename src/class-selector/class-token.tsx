import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { closeSmall } from '@wordpress/icons';
import { sprintf } from '../wordpress/sprintf';

interface Props {
	name: string;
	isUnknown: boolean;
	/** Whether only some of the selected blocks have the class. */
	isPartial: boolean;
	onShowRule?: () => void;
	onRemove: () => void;
}

export function ClassToken( {
	name,
	isUnknown,
	isPartial,
	onShowRule,
	onRemove,
}: Props ): JSX.Element {
	const text = (
		<bdi dir="ltr" className="kntnt-global-styles-token__name">
			{ name }
		</bdi>
	);
	return (
		<span
			className={ `kntnt-global-styles-token${ isUnknown ? ' is-unknown' : '' }` }
		>
			{ onShowRule ? (
				<Button
					size="small"
					showTooltip
					label={ sprintf(
						/* translators: %s: a class name. */
						__( 'Show the rule for %s', 'kntnt-global-styles' ),
						name
					) }
					onClick={ onShowRule }
				>
					{ text }
				</Button>
			) : (
				text
			) }
			{ isPartial && (
				<small className="kntnt-global-styles-token__note">
					{ __( '(some)', 'kntnt-global-styles' ) }
				</small>
			) }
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
