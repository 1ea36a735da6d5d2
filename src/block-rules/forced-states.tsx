import { Button } from '@wordpress/components';
import { useEffect, useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import {
	STATES,
	forceIn,
	forcing,
	type Force,
	type State,
} from '../cascade/force-states';
import type { Subject } from './inspect';
import { isEditorSheet } from '../wordpress/editor-styles';

const NO_STATES: State[] = [];

export interface Forced {
	states: State[];
	force: Force;
	setState: ( state: State, isOn: boolean ) => void;
}

/** Forces states on a subject in the canvas. They belong to the element that they were forced on. */
export function useForcedStates( subject: Subject ): Forced {
	const [ forced, setForced ] = useState( { on: '', states: NO_STATES } );
	const states = forced.on === subject.selector ? forced.states : NO_STATES;
	const force = useMemo(
		() => forcing( states, subject.selector, subject.parts ),
		[ states, subject ]
	);
	useEffect(
		() =>
			states.length
				? forceIn( subject.element.ownerDocument, force, isEditorSheet )
				: undefined,
		[ states, subject, force ]
	);

	function setState( state: State, isOn: boolean ): void {
		const others = states.filter( ( each ) => each !== state );
		setForced( {
			on: subject.selector,
			states: isOn ? [ ...others, state ] : others,
		} );
	}
	return { states, force, setState };
}

export function StateToggles( { states, setState }: Forced ): JSX.Element {
	return (
		<div
			role="group"
			aria-label={ __( 'Force a state', 'kntnt-global-styles' ) }
			className="kntnt-global-styles-inspector__states"
		>
			{ STATES.map( ( state ) => (
				<Button
					key={ state }
					size="small"
					isPressed={ states.includes( state ) }
					onClick={ () =>
						setState( state, ! states.includes( state ) )
					}
				>
					<bdi dir="ltr">{ state }</bdi>
				</Button>
			) ) }
		</div>
	);
}
