import { hasBlockSupport } from '@wordpress/blocks';
import { dispatch } from '@wordpress/data';
import { dispatchCore, selectCore } from './stores';

/** Whether a block's look may be changed. In a pattern or a locked template only its content may, or nothing. */
export const canRestyle = ( clientId: string, from?: unknown ): boolean =>
	selectCore( 'core/block-editor', from )?.getBlockEditingMode( clientId ) ===
	'default';

/** Whether core would offer a block its class field. */
export const takesClasses = ( clientId: string, from?: unknown ): boolean =>
	canRestyle( clientId, from ) &&
	hasBlockSupport(
		selectCore( 'core/block-editor', from )!.getBlockName( clientId ),
		'customClassName',
		true
	);

/** Sets attributes, given by block, in one undo step of their own. */
export function updateBlocks(
	changes: Record< string, object >,
	from: unknown = dispatch
): void {
	const actions = dispatchCore( 'core/block-editor', from );
	// Core merges changes of one attribute into one undo step, as it does typing. Without this private action, ours are merged too.
	actions?.__unstableMarkLastChangeAsPersistent?.();
	actions?.updateBlockAttributes( Object.keys( changes ), changes, true );
}
