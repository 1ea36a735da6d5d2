import { dispatch } from '@wordpress/data';
import { dispatchCore } from './stores';

/** Sets attributes, given by block, in one undo step of their own. */
export function updateBlocks(
	changes: Record< string, object >,
	from: unknown = dispatch
): void {
	const actions = dispatchCore( 'core/block-editor', from );
	// Core would merge changes of one attribute into one undo step, as it does typing.
	actions?.__unstableMarkLastChangeAsPersistent();
	actions?.updateBlockAttributes( Object.keys( changes ), changes, true );
}
