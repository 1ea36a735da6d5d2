/**
 * Looks for the rules that give a page without some settings the looks that it had with them.
 */
import type { Comparison, Difference } from '../real-page/comparison';
import type { SheetRule } from '../cascade/sheet-rules';
import { DESKTOP } from '../real-page/scenes';
import { causesAmong, decides, hasLost, suspectsOf } from './blame';
import { longhandsOfAll, type Movable } from './movables';
import {
	partFor,
	place,
	type Carrier,
	type Pair,
	type Unweighted,
} from './placing';
import { sideEffects } from './side-effects';
import type { Placed } from './write-css';

/** Rules that get more weight together. */
interface Group {
	movable: Movable;
	placed: Unweighted[];
	weight: number;
}

/** Why settings cannot move together. */
export interface Misfit {
	property: string;
	/** Those that it seems to be due to, which may be none. */
	culprits: Movable[];
}

const weighted = ( groups: Group[] ): Placed[] =>
	groups.flatMap( ( { placed, weight } ) =>
		placed.map( ( each ) => ( { ...each, weight } ) )
	);

const losersIn = ( groups: Group[], causes: Difference[] ): Group[] =>
	groups.filter( ( { placed } ) =>
		placed.some( ( rule ) =>
			causes.some( ( cause ) => hasLost( rule, cause ) )
		)
	);

/**
 * How often the class may be written. Three times beats a theme's `.site .entry-content p`.
 * A rule of the author's own that takes so much is better changed than outweighed.
 */
function heaviest( { before }: Comparison, causes: Difference[] ): number {
	const own = before.rulesOf( ( sheet ) => sheet === before.ourSheet );
	return causes.some( ( cause ) =>
		own.some( ( rule ) => decides( rule, cause ) )
	)
		? 2
		: 3;
}

/** What a setting brought along on one element, as far as no setting's own rule says it. */
function effectsOn(
	movable: Movable,
	carrier: Carrier,
	rules: SheetRule[],
	own: Unweighted[]
): Unweighted[] {
	const { part } = carrier;
	const said = longhandsOfAll(
		own
			.filter(
				( each ) => each.part === part && ! each.device && ! each.state
			)
			.flatMap( ( each ) => each.declarations )
	);
	const declarations = sideEffects( movable, carrier, rules ).filter(
		( each ) =>
			longhandsOfAll( [ each ] ).some(
				( name ) => ! said.includes( name )
			)
	);
	return declarations.length
		? [ { device: '', state: '', part, declarations } ]
		: [];
}

/** A setting's class can style the block's children too, as a Button's width does its link. */
function withInner( carriers: Carrier[], pairs: Pair[] ): Carrier[] {
	const inner = pairs
		.filter(
			( { after } ) =>
				carriers.length && after.parentElement === pairs[ 0 ]!.after
		)
		.map( ( pair ) => ( { ...pair, part: partFor( pair.after ) } ) );
	return [
		...new Map(
			[ ...inner, ...carriers ].map( ( each ) => [ each.part, each ] )
		).values(),
	];
}

/** `show` puts rules in the page that lacks the settings. */
export async function fitRules(
	comparison: Comparison,
	blockName: string,
	movables: Movable[],
	show: ( placed: Placed[] ) => Promise< void >
): Promise< Placed[] | Misfit > {
	const { pairs } = comparison;
	if ( ! pairs.length ) {
		return { property: 'display', culprits: [] };
	}
	const rules = comparison.rulesFor( comparison.before );
	const placings = movables.map( ( movable ) => ( {
		movable,
		weight: 1,
		...place( blockName, movable, pairs ),
	} ) );
	await show( weighted( placings ) );
	comparison.setScene( { width: DESKTOP } );
	const effects = placings.flatMap( ( { movable, carriers } ) =>
		withInner( carriers, pairs ).map( ( carrier ) => ( {
			movable,
			// A link in coloured text takes that colour, and must still yield to the theme's `a:hover`.
			weight: Number( carriers.includes( carrier ) ),
			placed: effectsOn( movable, carrier, rules, weighted( placings ) ),
		} ) )
	);

	for (;;) {
		// A setting comes after its effects, as it won over them.
		const placed = weighted(
			placings.flatMap( ( own ) => [
				...effects.filter( ( { movable } ) => movable === own.movable ),
				own,
			] )
		);
		await show( placed );
		const causes = causesAmong( comparison.inSubject() );
		if ( ! causes.length ) {
			return placed;
		}
		const ownLosers = losersIn( placings, causes );
		const losers = ownLosers.length
			? ownLosers
			: losersIn( effects, causes );
		const limit = heaviest( comparison, causes );
		const light = losers.filter( ( { weight } ) => weight < limit );
		if ( ! light.length ) {
			const culprits = losers.length
				? losers.map( ( { movable } ) => movable )
				: causes.flatMap( ( each ) =>
						suspectsOf( each, movables, rules )
					);
			return { property: causes[ 0 ]!.property, culprits };
		}
		light.forEach( ( group ) => group.weight++ );
	}
}
