import { InspectorControls } from '@wordpress/block-editor';
import { createHigherOrderComponent } from '@wordpress/compose';
import { useSelect } from '@wordpress/data';
import { memo, useMemo, useState } from '@wordpress/element';
import { ErrorBoundary } from '../ui/error-boundary';
import { ClassPanel } from './class-panel';
import { HideCoreField } from '../wordpress/hide-core-field';
import { AmongSettings } from '../wordpress/inspector';
import { takesClasses } from '../wordpress/update-blocks';
import { MoveMenuItem } from './move-menu-item';

interface BlockEditProps {
	clientId: string;
	isSelected: boolean;
}

// Memoized, so that typing in the block renders nothing of ours.
const SelectedBlockPanel = memo( function BlockPanel( {
	clientId,
}: {
	clientId: string;
} ): JSX.Element | null {
	const clientIds = useMemo( () => [ clientId ], [ clientId ] );
	const [ hasFailed, setHasFailed ] = useState( false );
	// Where core offers no class field, neither do we. After an error, core's field is back.
	if (
		! useSelect(
			( select ) => takesClasses( clientId, select ),
			[ clientId ]
		) ||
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

/** Gives the selected block its class field and its choices. */
export const withClassPanel = (
	Choices: React.ComponentType< { clientId: string } >
): ( (
	BlockEdit: React.ComponentType< BlockEditProps >
) => React.ComponentType< BlockEditProps > ) =>
	createHigherOrderComponent(
		( BlockEdit: React.ComponentType< BlockEditProps > ) =>
			( props: BlockEditProps ) => (
				<>
					<BlockEdit { ...props } />
					{ props.isSelected && (
						<ErrorBoundary>
							<Choices clientId={ props.clientId } />
							<SelectedBlockPanel clientId={ props.clientId } />
						</ErrorBoundary>
					) }
				</>
			),
		'withClassPanel'
	);
