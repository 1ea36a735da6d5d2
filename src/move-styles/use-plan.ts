import { select } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { store } from '../store';
import { messageOf, request } from '../wordpress/api';
import { selectCore } from '../wordpress/stores';
import { planMove, type Plan, type Site } from './plan';

/** A name may be that of an existing class only on the way to a longer one. */
const TYPING_MS = 300;

type Breakpoints = Site[ 'breakpoints' ];

interface Planned {
	plan?: Plan;
	breakpoints?: Breakpoints;
	error?: string;
}

/** What can move from a block to a new class, or to the `existing` one. Nothing is given until that is known. */
export function usePlan(
	clientId: string,
	existing: string
): Planned & { retry: () => void } {
	const [ known, setKnown ] = useState( new Map< string, Planned >() );
	const isKnown = known.has( existing );

	useEffect( () => {
		async function plan(): Promise< Planned > {
			const { attributes } =
				selectCore( 'core/block-editor' )!.getBlock( clientId );
			const isResponsive = Object.keys( attributes.style ?? {} ).some(
				( key ) => key.startsWith( '@' )
			);
			const { breakpoints } = isResponsive
				? await request< { breakpoints: Breakpoints } >( '/theme' )
				: { breakpoints: {} };
			const css = select( store ).getText() ?? '';
			return {
				breakpoints,
				plan: await planMove( clientId, {
					css,
					breakpoints,
					existing: existing ? [ existing ] : [],
				} ),
			};
		}
		async function start(): Promise< void > {
			const planned = await plan().catch( ( cause ) => ( {
				error: messageOf( cause ),
			} ) );
			setKnown( ( old ) => new Map( old ).set( existing, planned ) );
		}
		const timer = isKnown
			? undefined
			: setTimeout( start, existing ? TYPING_MS : 0 );
		return () => clearTimeout( timer );
	}, [ clientId, existing, isKnown ] );

	return { ...known.get( existing ), retry: () => setKnown( new Map() ) };
}
