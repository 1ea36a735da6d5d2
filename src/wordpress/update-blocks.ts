import { dispatch } from '@wordpress/data';
import { endUndoStep } from './private-apis';
import { dispatchCore } from './stores';

/** Sets attributes, given by block, in one undo step of their own. */
export function updateBlocks(
	changes: Record< string, object >,
	from: unknown = dispatch
): void {
	endUndoStep( from );
	dispatchCore( 'core/block-editor', from )?.updateBlockAttributes(
		Object.keys( changes ),
		changes,
		true
	);
}
