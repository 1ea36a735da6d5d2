import { useRegistry } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { changeClasses } from '../store/change-classes';
import { blockElement } from '../wordpress/canvas-document';
import { splitClasses } from '../wordpress/class-list';
import { selectCore } from '../wordpress/stores';

/**
 * Shows a change of classes on the blocks' elements only, so the post and its undo history know nothing of it.
 * `add` and `remove` are names parted by spaces.
 */
export function useClassPreview(
	clientIds: string[],
	add = '',
	remove = ''
): void {
	const registry = useRegistry();
	useEffect( () => {
		const undos = clientIds.map( ( id ) => {
			const classNameNow = (): unknown =>
				selectCore(
					'core/block-editor',
					registry.select
				)?.getBlockAttributes( id )?.className;
			const before = splitClasses( classNameNow() );
			const after = splitClasses(
				changeClasses(
					classNameNow(),
					splitClasses( add ),
					splitClasses( remove )
				)
			);
			const list = blockElement( id )?.classList;
			const changed = [
				...before.filter(
					( name ) =>
						! after.includes( name ) && list?.contains( name )
				),
				...after.filter(
					( name ) =>
						! before.includes( name ) && ! list?.contains( name )
				),
			];
			const show = ( names: string[] ): void =>
				changed.forEach( ( name ) =>
					list?.toggle( name, names.includes( name ) )
				);
			show( after );
			// By then the change may have been made, and be the block's own.
			return () => show( splitClasses( classNameNow() ) );
		} );
		return () => undos.forEach( ( undo ) => undo() );
	}, [ clientIds, add, remove, registry ] );
}
