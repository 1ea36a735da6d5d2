import { useRegistry } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { selectCore } from '../wordpress/stores';
import { blockElement } from '../wordpress/canvas-document';
import { isBlockStyle, splitClasses } from '../wordpress/class-list';

/** Shows a class on the blocks' elements only, so the post and its undo history know nothing of it. */
export function useClassPreview(
	clientIds: string[],
	name: string | undefined
): void {
	const registry = useRegistry();
	useEffect( () => {
		if ( ! name || /\s/.test( name ) ) {
			return;
		}
		const undos = clientIds.map( ( id ) => {
			const classes = blockElement( id )?.classList;
			if ( ! classes || classes.contains( name ) ) {
				return undefined;
			}
			const ownClasses = (): string[] =>
				splitClasses(
					selectCore(
						'core/block-editor',
						registry.select
					)?.getBlockAttributes( id )?.className
				);
			const replaced = isBlockStyle( name )
				? ownClasses().filter( isBlockStyle )
				: [];
			classes.remove( ...replaced );
			classes.add( name );
			// By then the class may have been chosen, and be the block's own.
			return () =>
				[ name, ...replaced ].forEach( ( each ) =>
					classes.toggle( each, ownClasses().includes( each ) )
				);
		} );
		return () => undos.forEach( ( undo ) => undo?.() );
	}, [ clientIds, name, registry ] );
}
