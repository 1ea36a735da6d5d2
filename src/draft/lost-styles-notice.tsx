import { Notice } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import { store } from '../store';
import { selectorOf } from '../text/spelling';
import { movedInUse } from './dependents';

/** Warns when the rule that a block's styles were moved to has left the text, as by Undo or an import. */
export function LostStylesNotice(): JSX.Element | null {
	const lost = useSelect( ( select ) => {
		const text = select( store ).getText() ?? '';
		return movedInUse( select )
			.filter( ( name ) => ! text.includes( selectorOf( name ) ) )
			.join( ', ' );
	}, [] );
	return lost ? (
		<Notice status="warning" isDismissible={ false }>
			{ sprintf(
				/* translators: %s: one or more class names. */
				__(
					'Styles were moved from blocks to “%s”, and the text no longer has their rules. Undo here, or undo the move on the blocks.',
					'kntnt-global-styles'
				),
				lost
			) }
		</Notice>
	) : null;
}
