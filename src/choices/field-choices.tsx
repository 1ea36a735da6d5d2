import { useSelect } from '@wordpress/data';
import { useEffect, useMemo, useState } from '@wordpress/element';
import { store } from '../store';
import { isDue, isFor } from '../store/terms';
import type { Terms } from '../store/types';
import type { Change, Classes } from '../ui/use-block-classes';
import { isolated } from '../wordpress/sprintf';
import { Checkboxes, Radios } from './controls';
import './choices.css';

interface Offered {
	groups: Terms[];
	/** Names the group that has the focus. */
	hold: ( heading?: string ) => void;
}

type Props = Classes & { onTry?: ( change?: Change ) => void };

/** The groups that have controls for all of some blocks. One that has the focus stays, although its last class has gone. */
export function useChoices( {
	places,
	classes,
	lists = [ classes ],
}: Classes ): Offered {
	const terms = useSelect( ( select ) => select( store ).getTerms(), [] );
	const [ held, hold ] = useState< string >();
	const groups = terms.filter(
		( group ) =>
			group.choose &&
			group.classes.length &&
			places.every( ( place ) => isFor( group, place ) ) &&
			( group.name === held || isDue( group, lists ) )
	);

	return { groups, hold };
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

export function Groups( {
	groups,
	hold,
	places,
	classes,
	shared = classes,
	change,
	onTry,
}: Props & Offered ): JSX.Element {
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
						onFocus={ hold }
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

/** The radios and checkboxes for a text or the body. */
export const FieldChoices = ( props: Props ): JSX.Element => (
	<Groups { ...props } { ...useChoices( props ) } />
);
