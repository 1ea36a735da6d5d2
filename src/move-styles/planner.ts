/**
 * Finds the most settings of a block that can move without a change of its page.
 *
 * All are tried at once, on the page as it would be saved. So the block is there
 * once and in its place, and most moves take two renderings.
 *
 * Copies of the block would share a plugin's unique id and its CSS. A rule that loses gets more weight,
 * and a setting that still fails is left on the block, after which the page is rendered again without the rest.
 */
import { __ } from '@wordpress/i18n';
import type { Comparison } from '../real-page/comparison';
import { asPublished } from '../real-page/published-css';
import { selectorOf } from '../css/spelling';
import type { Path } from '../wordpress/block-settings';
import { fitRules } from './fit-rules';
import type { Movable } from './movables';
import {
	cannotBeChecked,
	hasNoEffect,
	isMissed,
	wouldChange,
	wouldChangeOthers,
} from './objections';
import { SUBJECT, type Move, type Setup } from './renderer';
import type { Trial } from './trial';
import { withRules } from './with-rules';
import { writeCss, type Breakpoints, type Placed } from './write-css';
import type { DesignToken } from '../store/types';
import { usingToken } from './using-token';

/** Stands for the class until it has a name. */
export const UNNAMED = 'kntnt-global-styles-unnamed';

/** Settings that pass together. */
interface Success {
	movables: Movable[];
	placed: Placed[];
	comparison: Comparison;
}

interface Failure {
	reason: string;
	/** Those that it seems to be due to, which may be none. */
	culprits: Movable[];
}

export const placesIn = ( movables: Movable[] ): Path[] =>
	movables.flatMap( ( { places } ) => places );

export class Planner {
	/** The reason for each setting that stays is put in `reasons`. */
	constructor(
		private readonly trial: Trial,
		private readonly setup: Setup,
		private readonly blockName: string,
		private readonly breakpoints: Breakpoints,
		private readonly reasons: Map< Movable, string | undefined >
	) {}

	/** Leaves out what is to blame, until the rest passes. */
	async most( movables: Movable[] ): Promise< Success | undefined > {
		if ( ! movables.length ) {
			return undefined;
		}
		const outcome = await this.attempt( movables );
		if ( 'placed' in outcome ) {
			return outcome;
		}
		const culprits = movables.length === 1 ? movables : outcome.culprits;
		if ( ! culprits.length ) {
			return this.oneByOne( movables );
		}
		culprits.forEach( ( each ) =>
			this.reasons.set( each, outcome.reason )
		);
		return this.most(
			movables.filter( ( each ) => ! culprits.includes( each ) )
		);
	}

	private async show(
		{ after }: Comparison,
		name: string,
		placed: Placed[]
	): Promise< void > {
		const rules = writeCss( selectorOf( name ), placed, this.breakpoints );
		await after.show(
			await asPublished( withRules( this.trial.stylesheet.sheet, rules ) )
		);
	}

	private async oneByOne(
		movables: Movable[]
	): Promise< Success | undefined > {
		const passing: Movable[] = [];
		let last: Success | Failure | undefined;
		for ( const movable of movables ) {
			last = await this.attempt( [ ...passing, movable ] );
			if ( 'placed' in last ) {
				passing.push( movable );
			} else {
				this.reasons.set( movable, last.reason );
			}
		}
		// Only the page of the last attempt is still open.
		return last && 'placed' in last ? last : this.most( passing );
	}

	private async attempt( movables: Movable[] ): Promise< Success | Failure > {
		const comparison = await this.trial.compareWith(
			moveOf( this.setup, movables )
		);
		this.setup.onProgress?.(
			__( 'Comparing the page before and after…', 'kntnt-global-styles' )
		);
		// A plugin may keep CSS that it made when the block was last saved, which would hide a fault until the next save.
		const unchecked = this.blockName.startsWith( 'core/' )
			? []
			: movables.filter( ( each ) => ! isMissed( each, comparison ) );
		if ( unchecked.length ) {
			return { reason: cannotBeChecked(), culprits: unchecked };
		}
		const fit = await fitRules(
			comparison,
			this.blockName,
			movables,
			( placed ) => this.show( comparison, UNNAMED, placed )
		);
		if ( ! Array.isArray( fit ) ) {
			await this.show( comparison, UNNAMED, [] );
			const idle = fit.culprits.filter(
				( each ) => ! isMissed( each, comparison )
			);
			return idle.length
				? { reason: hasNoEffect(), culprits: idle }
				: {
						reason: wouldChange( fit.property ),
						culprits: fit.culprits,
					};
		}
		const others = await this.trial.changesElsewhere( comparison );
		return others.length
			? { reason: wouldChangeOthers(), culprits: [] }
			: { movables, placed: fit, comparison };
	}

	/** Puts in the variable of each token that has one of the values, as far as the page stays the same. A section may give it another. */
	async withTokens(
		success: Success,
		tokens: DesignToken[]
	): Promise< Success > {
		let { placed } = success;

		for ( const token of tokens ) {
			const next = usingToken( placed, token );
			if (
				next !== placed &&
				( await this.acceptsName(
					{ ...success, placed: next },
					UNNAMED
				) )
			) {
				placed = next;
			}
		}

		await this.show( success.comparison, UNNAMED, placed );
		return { ...success, placed };
	}

	/** Gives the class its name in the page, and compares once more. */
	async acceptsName(
		{ comparison, placed }: Success,
		name: string
	): Promise< boolean > {
		const written = new Map< Element, string >();
		for ( const element of comparison.after.doc.querySelectorAll(
			SUBJECT
		) ) {
			written.set( element, element.classList.value );
			element.classList.replace( UNNAMED, name );
		}
		try {
			await this.show( comparison, name, placed );
			const renamed = comparison.again();
			return (
				! renamed.inSubject().length &&
				! ( await this.trial.changesElsewhere( renamed ) ).length
			);
		} finally {
			written.forEach(
				( classes, { classList } ) => ( classList.value = classes )
			);
		}
	}
}

export const moveOf = ( { clientIds }: Setup, movables: Movable[] ): Move => ( {
	clientIds,
	places: placesIn( movables ),
	name: UNNAMED,
} );
