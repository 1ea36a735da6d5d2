import { hasBlockSupport } from '@wordpress/blocks';
import { Fill } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { ErrorBoundary } from '../ui/error-boundary';
import { selectCore } from '../wordpress/stores';
import { ClassPanel } from './class-panel';
import { HideCoreField } from '../wordpress/hide-core-field';

/** Neither gives the blocks tabs. The first shows in a Settings tab, and the second where there is none. */
const SLOTS = [ 'InspectorControlsBindings', 'InspectorControlsStyles' ];

/** The panel for several blocks. It fills the slots by name, as InspectorControls shows nothing for blocks of mixed types. */
export function MultiSelectionPanel(): JSX.Element | null {
	const clientIds = useSelect( ( select ) => {
		const blocks = selectCore( 'core/block-editor', select );
		return (
			blocks
				?.getMultiSelectedBlockClientIds()
				.filter(
					( id ) =>
						blocks.getBlockEditingMode( id ) === 'default' &&
						hasBlockSupport(
							blocks.getBlockName( id ),
							'customClassName',
							true
						)
				) ?? []
		);
	}, [] );
	if ( ! clientIds.length ) {
		return null;
	}
	return (
		<>
			{ SLOTS.map( ( name ) => (
				<Fill key={ name } name={ name }>
					<ErrorBoundary>
						<ClassPanel clientIds={ clientIds } />
					</ErrorBoundary>
				</Fill>
			) ) }
			<Fill name="InspectorAdvancedControls">
				<HideCoreField />
			</Fill>
		</>
	);
}
