import { BlockSettingsMenuControls } from '@wordpress/block-editor';
import { MenuItem } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import { hasStyles } from '../wordpress/has-styles';
import { selectCore } from '../wordpress/stores';

/** Whether there is one block, which has styles and is for the site's pages, and the user may write CSS. */
export const useIsMovable = ( [ clientId = '', another ]: string[] ): boolean =>
	useSelect(
		( select ) => {
			const editor = selectCore( 'core/block-editor', select );
			return (
				! another &&
				select( store ).canEdit() &&
				select( store ).getSite().reachesPages &&
				hasStyles(
					editor!.getBlockName( clientId ),
					editor!.getBlockAttributes( clientId ) ?? {}
				)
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
