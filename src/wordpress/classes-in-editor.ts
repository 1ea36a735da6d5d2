import { splitClasses } from './class-list';
import { selectCore } from './stores';

/** The classes of the blocks that are open in the editor, saved or not. */
export function classesInEditor( from?: unknown ): string[] {
	const blocks = selectCore( 'core/block-editor', from );
	return ( blocks?.getClientIdsWithDescendants() ?? [] ).flatMap( ( id ) =>
		splitClasses( blocks?.getBlockAttributes( id )?.className )
	);
}
