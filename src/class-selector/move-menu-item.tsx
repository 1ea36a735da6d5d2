import { BlockSettingsMenuControls } from '@wordpress/block-editor';
import { MenuItem } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import { selectCore } from '../wordpress/stores';

const STYLING =
	'style textColor backgroundColor gradient borderColor fontSize fontFamily textAlign'.split(
		' '
	);

/** Whether there is one block, which has styles, and the user may write CSS. */
export const useIsMovable = ( [ clientId = '', another ]: string[] ): boolean =>
	useSelect(
		( select ) => {
			const attributes = selectCore(
				'core/block-editor',
				select
			)?.getBlockAttributes( clientId );
			return (
				! another &&
				select( store ).canEdit() &&
				STYLING.some( ( name ) => attributes?.[ name ] )
			);
		},
		[ clientId, another ]
	);

/** The item in the selected block's menu. */
export function MoveMenuItem( {
	clientIds,
}: {
	clientIds: string[];
} ): JSX.Element | null {
	const { setMoving } = useDispatch( store );
	return useIsMovable( clientIds ) ? (
		<BlockSettingsMenuControls>
			{ ( { selectedClientIds, onClose } ) =>
				selectedClientIds.join() === clientIds.join() && (
					<MenuItem
						aria-haspopup="dialog"
						onClick={ () => {
							onClose();
							setMoving( clientIds[ 0 ]! );
						} }
					>
						{ __(
							'Move styles to a class',
							'kntnt-global-styles'
						) }
					</MenuItem>
				)
			}
		</BlockSettingsMenuControls>
	) : null;
}
