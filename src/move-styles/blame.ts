/**
 * Traces a difference between two pages back to a setting. A wrong guess costs
 * time or leaves a setting on the block, since only a move that passes is made.
 */
import type { Difference } from '../real-page/comparison';
import { physicalName } from '../cascade/physical-names';
import { followsLayout } from '../real-page/looks';
import type { SheetRule } from '../cascade/sheet-rules';
import { longhandsOfAll, type Movable } from './movables';
import type { Unweighted } from './placing';
import { rulesLostWith } from './side-effects';
import { SUBJECT } from './renderer';

/** Lengths follow the font's size, borders follow the colour, and sizes follow all else. */
const CAUSES = [
	( property: string ): boolean => property === 'font-size',
	( property: string ): boolean => property === 'color',
	( property: string ): boolean =>
		! followsLayout( property ) &&
		! /^margin-(?:left|right)/.test( property ),
	( property: string ): boolean => ! followsLayout( property ),
];

/** The differences that are likely to be behind the others. */
export function causesAmong( all: Difference[] ): Difference[] {
	const isCause = CAUSES.find( ( test ) =>
		all.some( ( { property } ) => test( property ) )
	);
	return all.filter( ( { property } ) => isCause?.( property ) ?? true );
}

/** Whether one of the class's rules sets what differs on that very element, and so has lost there. */
export function hasLost(
	{ part, declarations, css }: Unweighted,
	{ after, property }: Difference
): boolean {
	if ( css ) {
		return css.includes( property.split( '-' )[ 0 ]! );
	}
	return (
		!! after?.matches( SUBJECT + part ) &&
		longhandsOfAll( declarations ).some(
			( name ) => physicalName( name, after ) === property
		)
	);
}

/** Whether a rule of the first page set what differs on that element. */
export const decides = (
	{ css, selector }: SheetRule,
	{ before, property }: Difference
): boolean =>
	!! before &&
	[ ...css.style ].some(
		( name ) => physicalName( name, before ) === property
	) &&
	before.matches( selector );

/**
 * The settings that a difference may come from although none of their rules has lost.
 * `rules` are those that styled the block before.
 */
export function suspectsOf(
	difference: Difference,
	movables: Movable[],
	rules: SheetRule[]
): Movable[] {
	const { before, after, property } = difference;
	if ( ! before || ! after ) {
		return [];
	}
	const byRule = movables.filter( ( movable ) =>
		rulesLostWith( movable, { before, after }, rules ).some( ( rule ) =>
			decides( rule, difference )
		)
	);
	return byRule.length
		? byRule
		: movables.filter(
				( { sets, element } ) =>
					sets.test( property ) &&
					( ! element || before.closest( element ) )
			);
}
