import { useRegistry } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { selectCore } from '../wordpress/stores';
import { canvasDocument } from './canvas-document';
import { splitClasses } from '../wordpress/class-list';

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
			const classes = canvasDocument().getElementById(
				`block-${ id }`
			)?.classList;
			if ( ! classes || classes.contains( name ) ) {
				return undefined;
			}
			classes.add( name );
			// By then the class may have been chosen, and be the block's own.
			return () =>
				classes.toggle(
					name,
					splitClasses(
						selectCore(
							'core/block-editor',
							registry.select
						)?.getBlockAttributes( id )?.className
					).includes( name )
				);
		} );
		return () => undos.forEach( ( undo ) => undo?.() );
	}, [ clientIds, name, registry ] );
}
