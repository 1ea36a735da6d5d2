import { useSelect } from '@wordpress/data';
import { useMemo, useState } from '@wordpress/element';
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
	// A new field for each block makes a click slow, so only one that may hold typed text is replaced.
	const [ field, setField ] = useState( { key: 0, usedFor: '' } );
	if ( field.usedFor && field.usedFor !== clientId ) {
		setField( { key: field.key + 1, usedFor: '' } );
	}
	return clientIds ? (
		<div onFocus={ () => setField( { ...field, usedFor: clientId! } ) }>
			<BlockClasses
				key={ field.key }
				clientIds={ clientIds }
				isInWorkspace
			/>
		</div>
	) : null;
}
