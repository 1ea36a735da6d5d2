import { useSelect } from '@wordpress/data';
import { ErrorBoundary } from '../ui/error-boundary';
import { selectCore } from '../wordpress/stores';
import { ClassPanel } from './class-panel';
import { AmongSharedSettings } from '../wordpress/inspector';
import { takesClasses } from '../wordpress/update-blocks';

/** The panel for several blocks. */
export function MultiSelectionPanel(): JSX.Element | null {
	const clientIds = useSelect(
		( select ) =>
			selectCore( 'core/block-editor', select )
				?.getMultiSelectedBlockClientIds()
				.filter( ( id ) => takesClasses( id, select ) ) ?? [],
		[]
	);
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
