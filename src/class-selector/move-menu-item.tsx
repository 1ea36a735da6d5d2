import { BlockSettingsMenuControls } from '@wordpress/block-editor';
import { hasBlockSupport } from '@wordpress/blocks';
import { MenuItem } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import { selectCore } from '../wordpress/stores';

/** The attributes that core keeps presets in, and the support that each takes. */
const PRESETS = Object.entries( {
	textColor: 'color',
	backgroundColor: 'color',
	gradient: 'color',
	borderColor: '__experimentalBorder',
	fontSize: 'typography',
	fontFamily: 'typography',
} );

/** Whether there is one block, which has styles and is for the site's pages, and the user may write CSS. */
export const useIsMovable = ( [ clientId = '', another ]: string[] ): boolean =>
	useSelect(
		( select ) => {
			const editor = selectCore( 'core/block-editor', select );
			const attributes = editor?.getBlockAttributes( clientId ) ?? {};
			const hasPreset = PRESETS.some(
				( [ name, support ] ) =>
					attributes[ name ] &&
					typeof attributes[ name ] === 'string' &&
					hasBlockSupport( editor!.getBlockName( clientId ), support )
			);
			return (
				! another &&
				select( store ).canEdit() &&
				select( store ).reachesPages() &&
				( hasPreset || attributes.style instanceof Object )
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
