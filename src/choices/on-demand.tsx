/**
 * The parts of this feature, whose code loads only on a site that offers choices or block styles.
 */
import { useSelect } from '@wordpress/data';
import { memo } from '@wordpress/element';
import { store } from '../store';
import { ErrorBoundary } from '../ui/error-boundary';
import { isBlockStyle } from '../wordpress/class-list';
import type * as parts from './parts';
import { Loaded, type Chunk } from '../ui/loaded';

function onDemand< Name extends keyof typeof parts >(
	name: Name
): ( typeof parts )[ Name ] {
	const chunk: Chunk = async () => {
		const all = await import(
			/* webpackChunkName: "lazy-choices" */ './parts'
		);
		return { default: all[ name ] as React.ComponentType };
	};
	// Memoized, so that typing in a block renders nothing of ours.
	return memo( function OnDemand( props: object ) {
		const isNeeded = useSelect(
			( select ) =>
				select( store )
					.getTerms()
					.some(
						( { choose, classes } ) =>
							choose || classes.some( isBlockStyle )
					),
			[]
		);
		return isNeeded ? (
			<ErrorBoundary>
				<Loaded chunk={ chunk } { ...props } />
			</ErrorBoundary>
		) : null;
	} ) as unknown as ( typeof parts )[ Name ];
}

export const BlockChoices = onDemand( 'BlockChoices' );
export const BlockStyles = onDemand( 'BlockStyles' );
export const FieldChoices = onDemand( 'FieldChoices' );
export const SelectionChoices = onDemand( 'SelectionChoices' );
