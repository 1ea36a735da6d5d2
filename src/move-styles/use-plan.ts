import { useEffect, useState } from '@wordpress/element';
import { messageOf } from '../wordpress/message-of';
import { planMove, type Plan } from './plan';

/** A name may be that of an existing class only on the way to a longer one. */
const TYPING_MS = 300;

interface Planned {
	plan?: Plan;
	/** What the trial is doing. */
	step?: string;
	error?: string;
}

/** What can move from a block to a new class, or to the `existing` one. */
export function usePlan(
	clientId: string,
	existing: string
): Planned & { retry: () => void } {
	const [ known, setKnown ] = useState( new Map< string, Planned >() );
	// A plan keeps its pages open, to try the class's name on them.
	const [ closing ] = useState( () => new window.AbortController() );
	useEffect( () => () => closing.abort(), [ closing ] );
	const isStarted = known.has( existing );

	useEffect( () => {
		const report = ( planned: Planned ): void =>
			setKnown( ( old ) => new Map( old ).set( existing, planned ) );
		async function start(): Promise< void > {
			report( {} );
			const setup = {
				clientIds: [ clientId ],
				classes: existing ? [ existing ] : [],
				signal: closing.signal,
				onProgress: ( step: string ) => report( { step } ),
			};
			try {
				report( { plan: await planMove( setup ) } );
			} catch ( cause ) {
				report( { error: messageOf( cause ) } );
			}
		}
		const timer = isStarted
			? undefined
			: setTimeout( start, existing ? TYPING_MS : 0 );
		return () => clearTimeout( timer );
	}, [ clientId, existing, isStarted, closing ] );

	return { ...known.get( existing ), retry: () => setKnown( new Map() ) };
}
