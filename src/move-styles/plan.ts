import { selectorOf } from '../css/spelling';
import { request } from '../wordpress/api';
import type { Path } from '../wordpress/block-settings';
import { selectCore } from '../wordpress/stores';
import { differsInEditor } from './in-editor';
import { movablesOf, type Movable } from './movables';
import { missingPreset, objectionTo } from './objections';
import { Planner, UNNAMED, moveOf, placesIn } from './planner';
import { isCoreSetting } from '../wordpress/block-supports';
import type { Setup } from './renderer';
import { NoPage, Trial } from './trial';
import { writeCss, type Breakpoints } from './write-css';
import { select } from '@wordpress/data';
import { store } from '../store';

/** A move that has passed its trial. */
export interface Moving {
	labels: string[];
	/** What the block loses. */
	places: Path[];
	/** The title of the page that it was tried on. */
	page: string;
	differsInEditor: boolean;
	rulesFor: ( name: string ) => string;
	/** Whether the page stays the same under this name too. The theme may use it. */
	acceptsName: ( name: string ) => Promise< boolean >;
}

export interface Plan {
	moving?: Moving;
	kept: { label: string; reason?: string }[];
	/** Why there could be no trial. */
	refusal?: string;
}

async function breakpointsFor( movables: Movable[] ): Promise< Breakpoints > {
	const isResponsive = movables.some( ( { pieces } ) =>
		pieces.some( ( { device } ) => device )
	);
	return isResponsive
		? ( await request< { breakpoints: Breakpoints } >( '/theme' ) )
				.breakpoints
		: {};
}

/** What can move from the one block of a setup, and why the rest stays. */
export async function planMove( setup: Setup ): Promise< Plan > {
	const [ clientId = '' ] = setup.clientIds;
	const { name: blockName, attributes } =
		selectCore( 'core/block-editor' )!.getBlock( clientId );
	const all = movablesOf( attributes, ( place ) =>
		isCoreSetting( blockName, place )
	);
	const reasons = new Map(
		all.map( ( each ) => [ each, objectionTo( each ) ] )
	);
	const left = (): Movable[] =>
		all.filter( ( each ) => ! reasons.get( each ) );
	const keeping = ( kept: Movable[] ): Plan => ( {
		kept: kept.map( ( each ) => ( {
			label: each.label,
			reason: reasons.get( each ),
		} ) ),
	} );
	if ( ! left().length ) {
		return keeping( all );
	}

	const [ trial, breakpoints ] = await Promise.all( [
		Trial.start( setup, moveOf( setup, left() ) ),
		breakpointsFor( all ),
	] );
	if ( trial instanceof NoPage ) {
		return { ...keeping( all ), refusal: trial.reason };
	}
	left().forEach( ( each ) =>
		reasons.set( each, missingPreset( each, trial.firstSubject ) )
	);
	const planner = new Planner(
		trial,
		setup,
		blockName,
		breakpoints,
		reasons
	);
	const passed = await planner.most( left() );
	if ( ! passed ) {
		return keeping( all );
	}

	const tokens = select( store ).getTokens();
	const success = tokens.length
		? await planner.withTokens( passed, tokens )
		: passed;

	const { movables, placed, comparison } = success;
	const rulesFor = ( name: string ): string =>
		writeCss( selectorOf( name ), placed, breakpoints );
	const unnamed = { name: UNNAMED, css: rulesFor( UNNAMED ) };
	return {
		...keeping( all.filter( ( each ) => ! movables.includes( each ) ) ),
		moving: {
			labels: movables.map( ( { label } ) => label ),
			places: placesIn( movables ),
			page: trial.title,
			differsInEditor: differsInEditor(
				clientId,
				comparison.pairs,
				placed,
				unnamed
			),
			rulesFor,
			acceptsName: ( name ) => planner.acceptsName( success, name ),
		},
	};
}
