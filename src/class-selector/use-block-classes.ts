import { useRegistry, useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { dispatchCore, selectCore } from '../wordpress/stores';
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
				const actions = dispatchCore(
					'core/block-editor',
					registry.dispatch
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
				// Core would merge changes of one attribute into one undo step, as it does typing.
				actions?.__unstableMarkLastChangeAsPersistent();
				actions?.updateBlockAttributes(
					clientIds,
					Object.fromEntries( changes ),
					true
				);
			},
		};
	}, [ classNames, clientIds, registry ] );
}
