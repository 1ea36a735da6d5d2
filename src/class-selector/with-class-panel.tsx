import {
	InspectorControls,
	useBlockEditingMode,
} from '@wordpress/block-editor';
import { hasBlockSupport } from '@wordpress/blocks';
import { createHigherOrderComponent } from '@wordpress/compose';
import { memo, useMemo, useState } from '@wordpress/element';
import { ErrorBoundary } from '../ui/error-boundary';
import { ClassPanel } from './class-panel';
import { HideCoreField } from '../wordpress/hide-core-field';
import { AmongSettings } from '../wordpress/inspector';
import { MoveMenuItem } from './move-menu-item';

interface BlockEditProps {
	name: string;
	clientId: string;
	isSelected: boolean;
}

// Memoized, so that typing in the block renders nothing of ours.
const SelectedBlockPanel = memo( function BlockPanel( {
	name,
	clientId,
}: Omit< BlockEditProps, 'isSelected' > ): JSX.Element | null {
	const clientIds = useMemo( () => [ clientId ], [ clientId ] );
	const [ hasFailed, setHasFailed ] = useState( false );
	// Where core offers no class field, neither do we. After an error, core's field is back.
	if (
		useBlockEditingMode() !== 'default' ||
		! hasBlockSupport( name, 'customClassName', true ) ||
		hasFailed
	) {
		return null;
	}
	return (
		<>
			<AmongSettings>
				<ErrorBoundary onError={ () => setHasFailed( true ) }>
					<ClassPanel clientIds={ clientIds } />
				</ErrorBoundary>
			</AmongSettings>
			<InspectorControls group="advanced">
				<HideCoreField />
			</InspectorControls>
			<MoveMenuItem clientIds={ clientIds } />
		</>
	);
} );

export const withClassPanel = createHigherOrderComponent(
	( BlockEdit: React.ComponentType< BlockEditProps > ) =>
		( props: BlockEditProps ) => (
			<>
				<BlockEdit { ...props } />
				{ props.isSelected && (
					<ErrorBoundary>
						<SelectedBlockPanel
							name={ props.name }
							clientId={ props.clientId }
						/>
					</ErrorBoundary>
				) }
			</>
		),
	'withClassPanel'
);
