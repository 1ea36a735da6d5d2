/**
 * Finds out which settings of a block can move to a class without a change of its looks.
 */
import { __, sprintf } from '@wordpress/i18n';
import type { Path } from '../wordpress/block-settings';
import { selectCore } from '../wordpress/stores';
import { inPlace } from './in-place';
import { movablesOf, staysInItsRule, type Movable } from './movables';
import { place, sideEffects } from './placing';
import { Stage } from './stage';
import { writeCss, type Placed } from './write-css';

export interface Site {
	/** The working text. */
	css: string;
	breakpoints: Record< string, string >;
	/** The class, if it has rules already. They apply before and after alike. */
	existing: string[];
}

export interface Plan {
	moved: string[];
	/** What the block loses. */
	places: Path[];
	placed: Placed[];
	kept: { label: string; reason: string }[];
}

interface Attempt {
	movable: Movable;
	placed: Placed[];
	/** Why it stays, if it does. */
	reason?: string;
}

const trialClass = ( index: number ): string =>
	`kntnt-global-styles-trial-${ index }`;

const wouldChange = ( property: string ): string =>
	sprintf(
		/* translators: %s: a CSS property. */
		__(
			'From a class it would give another %s, since the theme, the layout or the block itself has the last word.',
			'kntnt-global-styles'
		),
		property
	);

function objection( movable: Movable ): string | undefined {
	const { css, pieces } = movable;
	if ( ! staysInItsRule( movable ) ) {
		return __(
			'It is malformed, and would affect other rules.',
			'kntnt-global-styles'
		);
	}
	if ( /!\s*important/i.test( css ?? JSON.stringify( pieces ) ) ) {
		return __( 'It uses !important.', 'kntnt-global-styles' );
	}
	return css || pieces.length
		? undefined
		: __(
				'WordPress makes more of it than a class can hold.',
				'kntnt-global-styles'
			);
}

/** Content 0 is the block as it is. Each further one has a class of its own with the given rules. */
function tryRules(
	stage: Stage,
	rules: Placed[][],
	{ breakpoints }: Site
): void {
	stage.try(
		rules
			.map( ( placed, index ) =>
				writeCss( `.${ trialClass( index ) }`, placed, breakpoints )
			)
			.join( '' )
	);
}

const againstFirst = ( indexes: number[] ): [ number, number ][] =>
	indexes.map( ( index ) => [ 0, index + 1 ] );

/** Tries each setting alone: as it is and with its side effects, and then with more weight. */
function tryEach(
	stage: Stage,
	blockName: string,
	movables: Movable[],
	site: Site
): Attempt[] {
	const before = stage.elementsOf( 0 );
	if ( ! before.length ) {
		const reason = __(
			'The site shows nothing for this block here, so the move cannot be tried.',
			'kntnt-global-styles'
		);
		return movables.map( ( movable ) => ( {
			movable,
			placed: [],
			reason,
		} ) );
	}
	stage.try( '' );
	const placings = movables.map( ( movable, index ) =>
		place( stage, blockName, movable, {
			before,
			after: stage.elementsOf( index + 1 ),
		} )
	);
	const attempts: Attempt[] = [];
	let failing = [ ...movables.keys() ];
	for ( const weight of [ 1, 2 ] ) {
		const weighted = placings.map( ( { placed } ) =>
			placed.map( ( each ) => ( { ...each, weight } ) )
		);
		tryRules( stage, weighted, site );
		const rules = weighted.map( ( placed, index ) => {
			const { carrier } = placings[ index ]!;
			const after = stage.elementsOf( index + 1 )[ carrier ];
			const declarations =
				after && ! movables[ index ]!.element
					? sideEffects( stage, before[ carrier ]!, after )
					: [];
			// They come first, as the setting itself won over them.
			return declarations.length
				? [
						{
							...placed[ 0 ]!,
							device: '',
							state: '',
							css: undefined,
							declarations,
						},
						...placed,
					]
				: placed;
		} );
		tryRules( stage, rules, site );
		const changes = stage.differences( againstFirst( failing ) );
		failing.forEach( ( index, at ) => {
			const change = changes[ at ];
			attempts[ index ] = {
				movable: movables[ index ]!,
				placed: rules[ index ]!,
				reason: change && wouldChange( change ),
			};
		} );
		failing = failing.filter( ( _, at ) => changes[ at ] );
		if ( ! failing.length ) {
			break;
		}
	}
	return attempts;
}

const placesIn = ( attempts: { movable: Movable }[] ): Path[] =>
	attempts.flatMap( ( { movable } ) => movable.places );
const placedIn = ( attempts: Attempt[] ): Placed[] =>
	attempts.flatMap( ( { placed } ) => placed );

/** Settings that can each move alone may not all move together. Leaves out the first that cannot, until the rest can. */
async function tryTogether(
	clientId: string,
	attempts: Attempt[],
	site: Site
): Promise< void > {
	const passing = attempts.filter( ( { reason } ) => ! reason );
	if ( passing.length < 2 ) {
		return;
	}
	const firsts = passing.map( ( _, index ) => passing.slice( 0, index + 1 ) );
	const contents = firsts.map( ( some, index ) =>
		inPlace(
			clientId,
			[ ...site.existing, trialClass( index ) ],
			placesIn( some )
		)
	);
	const changes = await Stage.with(
		[ inPlace( clientId, site.existing ), ...contents ],
		site.css,
		( stage ) => {
			tryRules( stage, firsts.map( placedIn ), site );
			const isFine = ! stage.differences(
				againstFirst( [ firsts.length - 1 ] )
			)[ 0 ];
			return isFine
				? []
				: stage.differences( againstFirst( [ ...firsts.keys() ] ) );
		}
	);
	const culprit = changes.findIndex( Boolean );
	if ( culprit >= 0 ) {
		passing[ culprit ]!.reason = wouldChange( changes[ culprit ]! );
		await tryTogether( clientId, attempts, site );
	}
}

export async function planMove(
	clientId: string,
	site: Site
): Promise< Plan > {
	const { name, attributes } =
		selectCore( 'core/block-editor' )!.getBlock( clientId );
	const judged = movablesOf( attributes ).map( ( movable ) => ( {
		movable,
		reason: objection( movable ),
	} ) );
	const movables = judged
		.filter( ( { reason } ) => ! reason )
		.map( ( { movable } ) => movable );
	const contents = movables.map( ( { places }, index ) =>
		inPlace( clientId, [ ...site.existing, trialClass( index ) ], places )
	);
	const tried = movables.length
		? await Stage.with(
				[ inPlace( clientId, site.existing ), ...contents ],
				site.css,
				( stage ) => tryEach( stage, name, movables, site )
			)
		: [];
	await tryTogether( clientId, tried, site );

	const moving = tried.filter( ( { reason } ) => ! reason );
	return {
		moved: moving.map( ( { movable } ) => movable.label ),
		places: placesIn( moving ),
		placed: placedIn( moving ),
		kept: [ ...tried, ...judged ].flatMap(
			( { movable: { label }, reason } ) =>
				reason ? { label, reason } : []
		),
	};
}
