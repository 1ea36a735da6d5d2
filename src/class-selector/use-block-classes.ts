import { useRegistry, useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { selectCore } from '../wordpress/stores';
import { updateBlocks } from '../wordpress/update-blocks';
import { changeClasses, splitClasses } from '../wordpress/class-list';

interface BlockClasses {
	/** The classes that any of the blocks has. */
	classes: string[];
	/** Those that every block has. */
	shared: string[];
	/** Changes all the blocks in one undo step. */
	change: ( add: string[], remove: string[] ) => void;
}

export function useBlockClasses( clientIds: string[] ): BlockClasses {
	const registry = useRegistry();
	// An array of strings is compared by value, so other edits cause no render.
	const classNames = useSelect(
		( select ) =>
			clientIds.map(
				( id ) =>
					selectCore(
						'core/block-editor',
						select
					)?.getBlockAttributes( id )?.className
			),
		[ clientIds ]
	);

	return useMemo( () => {
		const lists = classNames.map( splitClasses );
		const classes = [ ...new Set( lists.flat() ) ];
		return {
			classes,
			shared: classes.filter( ( name ) =>
				lists.every( ( list ) => list.includes( name ) )
			),
			change( add, remove ) {
				const blocks = selectCore(
					'core/block-editor',
					registry.select
				);
				const changes = clientIds.map( ( id ) => [
					id,
					{
						className: changeClasses(
							blocks?.getBlockAttributes( id )?.className,
							add,
							remove
						),
					},
				] );
				updateBlocks(
					Object.fromEntries( changes ),
					registry.dispatch
				);
			},
		};
	}, [ classNames, clientIds, registry ] );
}
