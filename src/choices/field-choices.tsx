import { useSelect } from '@wordpress/data';
import { useEffect, useMemo } from '@wordpress/element';
import { store } from '../store';
import { isFor } from '../store/terms';
import type { Terms } from '../store/types';
import type { Change, Classes } from '../ui/use-block-classes';
import { isolated } from '../wordpress/sprintf';
import { Checkboxes, Radios } from './controls';
import './choices.css';

/** The groups that have controls in all of some places. */
export function useChoices( places: string[] ): Terms[] {
	const terms = useSelect( ( select ) => select( store ).getTerms(), [] );
	return terms.filter(
		( group ) =>
			group.choose &&
			group.classes.length &&
			places.every( ( place ) => isFor( group, place ) )
	);
}

/** A class's description, or else its name. */
export function useLabels(): ( name: string ) => string {
	const suggestions = useSelect(
		( select ) => select( store ).getSuggestions(),
		[]
	);
	return useMemo( () => {
		const labels = new Map(
			suggestions.map( ( each ) => [ each.name, each.description ] )
		);
		return ( name ) => labels.get( name ) || isolated( name );
	}, [ suggestions ] );
}

/** The radios and checkboxes for some blocks, a text or the body. */
export function FieldChoices( {
	places,
	classes,
	shared = classes,
	change,
	onTry,
}: Classes & { onTry?: ( change?: Change ) => void } ): JSX.Element {
	const groups = useChoices( places );
	const labelOf = useLabels();
	// A control that goes away under the pointer tells of no leaving.
	useEffect( () => () => onTry?.(), [ onTry ] );
	return (
		<>
			{ groups.map( ( group ) => {
				const Controls = group.choose === 'one' ? Radios : Checkboxes;
				return (
					<Controls
						key={ group.name }
						group={ group }
						labelOf={ labelOf }
						classes={ classes }
						shared={ shared }
						isText={ places[ 0 ] === 'text' }
						onTry={ onTry }
						onChoose={ ( chosen ) => {
							onTry?.();
							change( ...chosen );
						} }
					/>
				);
			} ) }
		</>
	);
}
