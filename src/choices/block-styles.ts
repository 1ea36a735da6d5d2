import { registerBlockStyle, unregisterBlockStyle } from '@wordpress/blocks';
import { useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { store } from '../store';
import { isFor } from '../store/terms';
import { isBlockStyle } from '../wordpress/class-list';
import { selectCore } from '../wordpress/stores';
import { useLabels } from './field-choices';

type BlockStyle = [ block: string, name: string, label: string ];

const hasStyle = ( [ block, name ]: BlockStyle ): boolean =>
	!! selectCore( 'core/blocks' )
		?.getBlockStyles( block )
		?.some( ( style ) => style.name === name );

/** Makes each `is-style-…` hint a block style of its group's blocks, for as long as the working text has it. */
export function BlockStyles(): null {
	const { terms, types } = useSelect(
		( select ) => ( {
			terms: select( store ).getTerms(),
			types: selectCore( 'core/blocks', select )?.getBlockTypes() ?? [],
		} ),
		[]
	);
	const labelOf = useLabels();
	const wanted = terms
		// A block style is offered on every block of a type, whatever its classes.
		.filter( ( { blocks, when } ) => blocks.length && ! when.length )
		.flatMap( ( group ) =>
			group.classes
				.filter( isBlockStyle )
				.flatMap( ( className ) =>
					types
						.filter( ( type ) => isFor( group, type.name ) )
						.map( ( type ): BlockStyle => [
							type.name,
							className.slice( 'is-style-'.length ),
							labelOf( className ),
						] )
				)
		);
	// Each answer of the server has new objects, mostly for the same styles.
	const signature = JSON.stringify( wanted );

	useEffect( () => {
		// A style that the theme or WordPress has is not ours to relabel or take away.
		const own = ( JSON.parse( signature ) as BlockStyle[] ).filter(
			( style ) => ! hasStyle( style )
		);
		own.forEach( ( [ block, name, label ] ) =>
			registerBlockStyle( block, { name, label } )
		);
		return () =>
			own.forEach( ( [ block, name ] ) =>
				unregisterBlockStyle( block, name )
			);
	}, [ signature ] );
	return null;
}
