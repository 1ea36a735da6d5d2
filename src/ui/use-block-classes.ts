import { useRegistry, useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { changeClasses } from '../store/change-classes';
import { splitClasses } from '../wordpress/class-list';
import { selectCore } from '../wordpress/stores';
import { updateBlocks } from '../wordpress/update-blocks';

/** The classes of some blocks, a text or the body, as their field and their choices see them. */
export interface Classes {
	/** The types of the blocks, or `text`, or `body`. */
	places: string[];
	/** The classes that any of the blocks has. */
	classes: string[];
	/** Those that every block has. */
	shared?: string[];
	/** The classes of each block. */
	lists?: string[][];
	/** Changes all the blocks in one undo step. */
	change: ( add: string[], remove: string[] ) => void;
}

export type Change = Parameters< Classes[ 'change' ] >;

/** The radios and checkboxes that go with a field. `onTry` gets the change that the pointer is at. */
export type FieldChoices = React.ComponentType<
	Classes & { onTry?: ( change?: Change ) => void }
>;

export function useBlockClasses( clientIds: string[] ): Classes {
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
		const blocks = selectCore( 'core/block-editor', registry.select )!;
		const lists = classNames.map( splitClasses );
		const classes = [ ...new Set( lists.flat() ) ];
		return {
			places: [
				...new Set(
					clientIds.map( ( id ) => blocks.getBlockName( id ) ?? '' )
				),
			],
			classes,
			lists,
			shared: classes.filter( ( name ) =>
				lists.every( ( list ) => list.includes( name ) )
			),
			change( add, remove ) {
				const changes = clientIds.map( ( id ) => [
					id,
					{
						className: changeClasses(
							blocks.getBlockAttributes( id )?.className,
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
