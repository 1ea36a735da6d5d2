import { hasBlockSupport } from '@wordpress/blocks';
import { useSelect } from '@wordpress/data';
import { ErrorBoundary } from '../ui/error-boundary';
import { selectCore } from '../wordpress/stores';
import { ClassPanel } from './class-panel';
import { AmongSharedSettings } from '../wordpress/inspector';

/** The panel for several blocks. */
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
		<AmongSharedSettings>
			<ErrorBoundary>
				<ClassPanel clientIds={ clientIds } />
			</ErrorBoundary>
		</AmongSharedSettings>
	);
}
