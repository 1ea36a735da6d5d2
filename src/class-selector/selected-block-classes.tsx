import { useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { store } from '../store';
import { openSidebar } from '../wordpress/sidebars';
import { selectCore } from '../wordpress/stores';
import { takesClasses } from '../wordpress/update-blocks';
import { BlockClasses } from './class-panel';

/** The selected block's class field, for the dock while the inspector is closed. */
export function SelectedBlockClasses(): JSX.Element | null {
	const clientId = useSelect( ( select ) => {
		const id = selectCore(
			'core/block-editor',
			select
		)?.getSelectedBlockClientId();
		const isNeeded = ! select( store ).isModal() && ! openSidebar( select );
		return isNeeded && id && takesClasses( id, select ) ? id : undefined;
	}, [] );
	const clientIds = useMemo( () => clientId && [ clientId ], [ clientId ] );
	return clientIds ? (
		<BlockClasses key={ clientId } clientIds={ clientIds } isInWorkspace />
	) : null;
}
